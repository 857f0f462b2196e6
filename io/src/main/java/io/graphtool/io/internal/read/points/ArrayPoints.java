package io.graphtool.io.internal.read.points;

import static io.graphtool.io.Remedy.Option.NAME_COLUMN;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.arrays.NpyArray;
import io.graphtool.io.internal.source.BadInput;

/** Reads the rows of a NumPy array as points. */
public final class ArrayPoints {
  private ArrayPoints() {}

  public static PointTable read(Reading reading) {
    if (reading.settings.nameColumn != null) {
      throw new BadInput("an array has no names", "leave out {}", Remedy.of(NAME_COLUMN));
    }
    NpyArray array = NpyArray.open(reading.source);
    if (array.rows() == 0 || array.columns() == 0) {
      throw new BadInput("the array holds no points", "save it again");
    }
    double[] values = array.readRowMajor();
    int width = (int) array.columns();
    PointColumns columns = PointColumns.ofArray(reading, width);
    int[] chosen = columns.coordinates();
    int count = values.length / width;
    boolean asStored = reading.settings.coordinateColumns == null;
    double[] coordinates = asStored ? values : new double[count * chosen.length];
    for (int row = 0; row < count; row++) {
      for (int axis = 0; axis < chosen.length; axis++) {
        double value = values[row * width + chosen[axis]];
        if (!Double.isFinite(value)) {
          throw new BadInput(
              "the row at index " + row + " has " + value + " at index " + chosen[axis],
              "fill it in or drop the row, as every coordinate must be finite");
        }
        coordinates[row * chosen.length + axis] = value;
      }
    }
    return new PointTable(coordinates, columns, null);
  }
}
