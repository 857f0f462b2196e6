package io.graphtool.cli.adapter;

import java.util.function.IntToDoubleFunction;

/** Where a picture puts each vertex. North is the greater {@code y}. */
public record VertexPositions(IntToDoubleFunction x, IntToDoubleFunction y) {}
