/**
 * Explains the cycles of a dependency graph: a shortest one, the edges to cut, and a build order.
 */
@NullMarked
package io.graphtool.scc.cycles;

import org.jspecify.annotations.NullMarked;
