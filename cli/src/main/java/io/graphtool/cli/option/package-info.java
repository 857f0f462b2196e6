/** How options are described, and the parser and the help that work from those descriptions. */
@NullMarked
package io.graphtool.cli.option;

import org.jspecify.annotations.NullMarked;
