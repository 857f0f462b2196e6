/** What a command prints, and how it ends. */
@NullMarked
package io.graphtool.cli.report;

import org.jspecify.annotations.NullMarked;
