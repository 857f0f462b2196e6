/** The proof that a forest is right. It uses nothing of the search. Not API. */
@NullMarked
package io.graphtool.mst.internal.verify;

import org.jspecify.annotations.NullMarked;
