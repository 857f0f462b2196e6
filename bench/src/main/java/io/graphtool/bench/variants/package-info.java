/** Every union-find on the tasks of Xu and Liu, and the sorts. */
@NullMarked
package io.graphtool.bench.variants;

import org.jspecify.annotations.NullMarked;
