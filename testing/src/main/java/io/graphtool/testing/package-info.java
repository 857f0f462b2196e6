/** What the tests of several modules share. */
@NullMarked
package io.graphtool.testing;

import org.jspecify.annotations.NullMarked;
