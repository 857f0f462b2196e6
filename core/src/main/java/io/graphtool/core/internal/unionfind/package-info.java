/** The owner of the parent array, and the ways to unite in bulk on it. Not API. */
@NullMarked
package io.graphtool.core.internal.unionfind;

import org.jspecify.annotations.NullMarked;
