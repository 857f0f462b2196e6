/** One class for each command, and what only that command needs. */
@NullMarked
package io.graphtool.cli.command;

import org.jspecify.annotations.NullMarked;
