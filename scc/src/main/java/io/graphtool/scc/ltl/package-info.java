/** Formulas of linear temporal logic. */
@NullMarked
package io.graphtool.scc.ltl;

import org.jspecify.annotations.NullMarked;
