/** The data structures that the kernels share. Not API. */
@NullMarked
package io.graphtool.core.internal.graph;

import org.jspecify.annotations.NullMarked;
