/** The search for a forest: filter-Kruskal, with Borůvka rounds on its light edges. Not API. */
@NullMarked
package io.graphtool.mst.internal.kruskal;

import org.jspecify.annotations.NullMarked;
