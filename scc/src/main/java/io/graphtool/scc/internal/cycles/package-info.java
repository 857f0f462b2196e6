/** Shortest cycles, and small sets of edges that break every cycle. Not API. */
@NullMarked
package io.graphtool.scc.internal.cycles;

import org.jspecify.annotations.NullMarked;
