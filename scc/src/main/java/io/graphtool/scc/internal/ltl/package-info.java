/** From a temporal formula to a run that satisfies it: normal form, tableau and product. */
@NullMarked
package io.graphtool.scc.internal.ltl;

import org.jspecify.annotations.NullMarked;
