/** What a reader fills: batches of edges, vertex names, and the final arrays. */
@NullMarked
package io.graphtool.io.internal.collect;

import org.jspecify.annotations.NullMarked;
