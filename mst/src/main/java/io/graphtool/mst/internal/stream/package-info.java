/** The forest of edges that come one by one and are not all kept. Not API. */
@NullMarked
package io.graphtool.mst.internal.stream;

import org.jspecify.annotations.NullMarked;
