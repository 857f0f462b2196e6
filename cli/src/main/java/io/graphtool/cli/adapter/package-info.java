/** The one door into the internals of {@code io}. It hands on none of their types. */
@NullMarked
package io.graphtool.cli.adapter;

import org.jspecify.annotations.NullMarked;
