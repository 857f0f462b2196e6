/** The reader of the Hanoi Omega-Automata format, version 1. */
@NullMarked
package io.graphtool.io.internal.read.models.hoa;

import org.jspecify.annotations.NullMarked;
