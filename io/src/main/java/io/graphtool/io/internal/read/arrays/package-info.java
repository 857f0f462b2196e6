/** NumPy's arrays, which may hold a matrix, a list of edges or a set of points. */
@NullMarked
package io.graphtool.io.internal.read.arrays;

import org.jspecify.annotations.NullMarked;
