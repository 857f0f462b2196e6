/** The cut and the speed of {@code graphtool cycles}. */
@NullMarked
package io.graphtool.bench.cycles;

import org.jspecify.annotations.NullMarked;
