/** The formats that nest and are read on one thread: GraphML, GEXF, GML, DOT and JSON. */
@NullMarked
package io.graphtool.io.internal.read.markup;

import org.jspecify.annotations.NullMarked;
