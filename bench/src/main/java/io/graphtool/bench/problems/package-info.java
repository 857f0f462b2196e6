/** Spanning forests, strong components and connected components, and the suites that they share. */
@NullMarked
package io.graphtool.bench.problems;

import org.jspecify.annotations.NullMarked;
