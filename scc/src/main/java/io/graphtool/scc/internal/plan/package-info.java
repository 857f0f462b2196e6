/** The entry point for strong components, and every choice among the methods. */
@NullMarked
package io.graphtool.scc.internal.plan;

import org.jspecify.annotations.NullMarked;
