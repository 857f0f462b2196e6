/** Tables and arrays in which each row is a point. */
@NullMarked
package io.graphtool.io.internal.read.points;

import org.jspecify.annotations.NullMarked;
