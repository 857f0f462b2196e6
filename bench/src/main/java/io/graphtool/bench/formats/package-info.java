/** The speed of each reader. */
@NullMarked
package io.graphtool.bench.formats;

import org.jspecify.annotations.NullMarked;
