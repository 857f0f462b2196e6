/** The methods that find strong components in an explicit graph. */
@NullMarked
package io.graphtool.scc.internal.search;

import org.jspecify.annotations.NullMarked;
