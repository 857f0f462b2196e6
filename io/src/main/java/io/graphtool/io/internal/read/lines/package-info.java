/**
 * The formats of benchmark collections, which number their vertices: DIMACS, METIS and the like.
 */
@NullMarked
package io.graphtool.io.internal.read.lines;

import org.jspecify.annotations.NullMarked;
