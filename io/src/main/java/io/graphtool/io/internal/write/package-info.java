/** One writer for each format, and the replacement of a file as a whole. */
@NullMarked
package io.graphtool.io.internal.write;

import org.jspecify.annotations.NullMarked;
