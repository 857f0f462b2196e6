/** The way from the files of a command line to an answer, which all commands share. */
@NullMarked
package io.graphtool.cli.pipeline;

import org.jspecify.annotations.NullMarked;
