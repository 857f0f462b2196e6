/** Excel's workbooks, through fastexcel-reader. */
@NullMarked
package io.graphtool.io.internal.read.workbook;

import org.jspecify.annotations.NullMarked;
