/** What takes the place of a forest edge that fails, and the paths in a forest. */
@NullMarked
package io.graphtool.mst.internal.replacements;

import org.jspecify.annotations.NullMarked;
