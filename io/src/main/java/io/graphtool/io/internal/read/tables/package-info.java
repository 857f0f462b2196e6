/** Edge lists, CSV and TSV, where vertices are names and a sample tells the layout. */
@NullMarked
package io.graphtool.io.internal.read.tables;

import org.jspecify.annotations.NullMarked;
