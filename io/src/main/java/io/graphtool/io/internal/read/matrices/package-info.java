/** Adjacency and distance matrices. */
@NullMarked
package io.graphtool.io.internal.read.matrices;

import org.jspecify.annotations.NullMarked;
