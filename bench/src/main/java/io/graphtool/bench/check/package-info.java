/** Suites for the model checkers. */
@NullMarked
package io.graphtool.bench.check;

import org.jspecify.annotations.NullMarked;
