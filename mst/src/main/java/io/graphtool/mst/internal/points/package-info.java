/** The minimum spanning tree of points, between which every pair is an edge. */
@NullMarked
package io.graphtool.mst.internal.points;

import org.jspecify.annotations.NullMarked;
