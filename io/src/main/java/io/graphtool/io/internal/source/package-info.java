/** From a file or a pipe to plain UTF-8 bytes: archives, compression and encodings. */
@NullMarked
package io.graphtool.io.internal.source;

import org.jspecify.annotations.NullMarked;
