package io.graphtool.io.internal.read.points;

import io.graphtool.io.VertexNames;
import org.jspecify.annotations.Nullable;

/** The points that a file turned out to hold. */
public final class PointTable {
  /** Those of one point after those of another. */
  public final double[] coordinates;

  public final PointColumns columns;
  public final VertexNames names;

  /** Null if the points are numbered from 0. */
  public final @Nullable String nameColumn;

  /** Takes null for the names of points that are to be numbered. */
  PointTable(double[] coordinates, PointColumns columns, @Nullable VertexNames names) {
    this.coordinates = coordinates;
    this.columns = columns;
    int count = coordinates.length / columns.coordinates().length;
    this.names = names == null ? VertexNames.numbered(count, 0) : names;
    this.nameColumn = names == null ? null : columns.label(columns.names());
  }
}
