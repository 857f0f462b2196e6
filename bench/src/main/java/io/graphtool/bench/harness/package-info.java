/** What every suite is made of: inputs, contenders, races and tables. */
@NullMarked
package io.graphtool.bench.harness;

import org.jspecify.annotations.NullMarked;
