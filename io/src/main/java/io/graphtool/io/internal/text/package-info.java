/** Spellings that readers and writers share: escapes, the formula guard, and our own marks. */
@NullMarked
package io.graphtool.io.internal.text;

import org.jspecify.annotations.NullMarked;
