/** The threads and the memory of a call. Not API. */
@NullMarked
package io.graphtool.core.internal.runtime;

import org.jspecify.annotations.NullMarked;
