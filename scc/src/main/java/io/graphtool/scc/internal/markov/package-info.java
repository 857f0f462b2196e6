/** End components and qualitative reachability in Markov decision processes. */
@NullMarked
package io.graphtool.scc.internal.markov;

import org.jspecify.annotations.NullMarked;
