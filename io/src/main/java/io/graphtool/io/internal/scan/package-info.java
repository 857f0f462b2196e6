/** The tokenizer and the parallel pipeline that all line formats share. */
@NullMarked
package io.graphtool.io.internal.scan;

import org.jspecify.annotations.NullMarked;
