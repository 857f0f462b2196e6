package io.graphtool.io.internal.read.parquet;

/**
 * A column with at most one value a row.
 *
 * @param name for a field of a struct, its path with dots
 * @param leaf its place among the chunks of a row group
 * @param definitionLevel how many optional fields its path has; a lower level marks a null
 */
record Column(String name, int leaf, ColumnType type, int definitionLevel) {}
