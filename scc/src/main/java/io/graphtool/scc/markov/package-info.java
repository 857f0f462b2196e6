/** What the structure of a Markov decision process decides, whatever its probabilities are. */
@NullMarked
package io.graphtool.scc.markov;

import org.jspecify.annotations.NullMarked;
