/** End components beside strong components, on generated decision processes. */
@NullMarked
package io.graphtool.bench.markov;

import org.jspecify.annotations.NullMarked;
