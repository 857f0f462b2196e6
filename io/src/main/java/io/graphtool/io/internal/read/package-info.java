/** Finds out what a file is, and hands it to the reader of that format. */
@NullMarked
package io.graphtool.io.internal.read;

import org.jspecify.annotations.NullMarked;
