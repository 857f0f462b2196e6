package io.graphtool.io.internal.read.points;

import static io.graphtool.io.Remedy.Option.COORDINATE_COLUMNS;
import static io.graphtool.io.Remedy.Option.NAME_COLUMN;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.Settings;
import io.graphtool.io.internal.read.tables.ColumnNames;
import io.graphtool.io.internal.read.tables.Row;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are the coordinates, and which one names the points. */
public final class PointColumns {
  static final int NONE = -1;

  private static final int MAX_COLUMNS_IN_ADVICE = 8;

  private final Reading reading;
  private final Settings settings;
  private final List<String> header;
  private final int width;

  /** Null for an array, in which every column holds numbers. */
  private final @Nullable PointSample sample;

  private final List<Integer> coordinates = new ArrayList<>();
  private final int names;
  private boolean geographic;

  private PointColumns(
      Reading reading, List<String> header, int width, @Nullable PointSample sample) {
    this.reading = reading;
    this.settings = reading.settings;
    this.header = header;
    this.width = width;
    this.sample = sample;
    int stated = statedNames();
    if (settings.coordinateColumns != null) {
      addStated(settings.coordinateColumns);
    } else {
      addNumeric(stated);
    }
    putLatitudeFirst();
    names = stated != NONE || sample == null ? stated : findNames(sample);
    if (settings.coordinateColumns == null && sample != null) {
      warnOfUnlikelyCoordinates(sample);
    }
  }

  static PointColumns of(Reading reading, PointSample sample) {
    return new PointColumns(reading, sample.header, sample.width, sample);
  }

  static PointColumns ofArray(Reading reading, int width) {
    return new PointColumns(reading, List.of(), width, null);
  }

  /** Without a header, the lines that place a graph's vertices are {@code NAME X Y}. */
  private int statedNames() {
    if (settings.nameColumn != null) {
      return find(settings.nameColumn, NAME_COLUMN);
    }
    return settings.placesVertices && sample != null && header.isEmpty() && width > 2 ? 0 : NONE;
  }

  private void addStated(List<String> chosen) {
    for (String name : chosen) {
      int column = find(name, COORDINATE_COLUMNS);
      if (coordinates.contains(column)) {
        throw new BadInput(
            "column " + BadInput.quote(label(column)) + " is chosen twice",
            "name it once in {}",
            Remedy.of(COORDINATE_COLUMNS));
      }
      coordinates.add(column);
    }
  }

  /** A name goes before a number, which counts from 1. */
  private int find(String name, Remedy.Option option) {
    int named = name.isEmpty() ? NONE : ColumnNames.indexOf(header, name);
    long number = Sample.wholeNumber(name);
    if (named == NONE && (number < 1 || number > width)) {
      throw new BadInput(
          "there is no column " + BadInput.quote(name),
          "{} takes a number from 1 to " + width + (header.isEmpty() ? "" : ", or a name"),
          Remedy.of(option));
    }
    return named != NONE ? named : (int) number - 1;
  }

  private void addNumeric(int statedNames) {
    for (int column = 0; column < width; column++) {
      if (column != statedNames
          && !isIndex(column)
          && !PointNames.isKey(nameOf(column))
          && (sample == null || sample.holdsNumbers(column))) {
        coordinates.add(column);
      }
    }
    if (coordinates.isEmpty()) {
      throw new BadInput(
          "no column holds coordinates",
          "give a table with a point in each row, or name the columns with {}",
          Remedy.of(COORDINATE_COLUMNS));
    }
  }

  /**
   * Further to the right, "index" or "row" may well be a measurement, unless it counts the rows.
   */
  private boolean isIndex(int column) {
    if (sample == null || header.isEmpty() || !PointNames.isIndex(nameOf(column))) {
      return false;
    }
    boolean unnamed = nameOf(column).isEmpty() || nameOf(column).startsWith("Unnamed");
    boolean leading = column == 0 || isIndex(column - 1);
    return sample.countsRows(column) || (leading && (unnamed || sample.isDistinct(column)));
  }

  private void putLatitudeFirst() {
    List<Integer> latitudes = coordinatesCalled(PointNames::isLatitude);
    List<Integer> longitudes = coordinatesCalled(PointNames::isLongitude);
    boolean found =
        latitudes.size() == 1 && longitudes.size() == 1 && !latitudes.equals(longitudes);
    boolean mayDropOthers = settings.geographic && settings.coordinateColumns == null;
    if (found && (coordinates.size() == 2 || mayDropOthers)) {
      coordinates.clear();
      coordinates.addAll(List.of(latitudes.get(0), longitudes.get(0)));
      geographic = true;
    } else if (settings.geographic) {
      takeAsLatitudeAndLongitude();
    }
  }

  private List<Integer> coordinatesCalled(Predicate<String> test) {
    List<Integer> columns = new ArrayList<>();
    for (int column : coordinates) {
      if (test.test(nameOf(column))) {
        columns.add(column);
      }
    }
    return columns;
  }

  private void takeAsLatitudeAndLongitude() {
    if (coordinates.size() != 2) {
      throw new BadInput(
          "it is not clear which of "
              + BadInput.quoteSome(labels())
              + " are latitude and longitude",
          "name those two, in that order, with {}",
          Remedy.of(COORDINATE_COLUMNS));
    }
    geographic = true;
    if (settings.coordinateColumns == null) {
      if (nameOf(coordinates.get(0)).equalsIgnoreCase("x")) {
        Collections.reverse(coordinates);
      }
      List<String> both = labels();
      reading.warn(
          0,
          "column " + BadInput.quote(both.get(0)) + " is taken for the latitude",
          "{} takes it for the longitude",
          Remedy.of(COORDINATE_COLUMNS, both.get(1), both.get(0)));
    }
  }

  /**
   * The first key that does not repeat; or else a leading column of distinct texts, or an index.
   */
  private int findNames(PointSample sample) {
    IntPredicate leadingText =
        column -> !sample.holdsNumbers(column) && (column == 0 || isIndex(column - 1));
    IntPredicate key = column -> PointNames.isKey(nameOf(column));
    for (IntPredicate kind : List.of(key, leadingText, this::isIndex)) {
      for (int column = 0; column < width; column++) {
        if (kind.test(column)
            && !coordinates.contains(column)
            && (settings.placesVertices || sample.isDistinct(column))) {
          return column;
        }
      }
    }
    return NONE;
  }

  private void warnOfUnlikelyCoordinates(PointSample sample) {
    if (coordinates.size() <= 3 && ColumnNames.namesBothEnds(header)) {
      reading.warn(
          0,
          "the columns seem to be those of edges",
          "leave out {}",
          Remedy.of(Remedy.Option.POINTS));
    }
    for (int column : coordinates) {
      boolean counts = column == 0 && coordinates.size() > 1 && sample.countsRows(column);
      if (counts
          || (PointNames.isClass(nameOf(column)) && !Row.hasFractions(sample.body, column))) {
        List<String> others = labels();
        others.remove(label(column));
        reading.warn(
            0,
            "column "
                + BadInput.quote(label(column))
                + (counts ? " numbers the rows" : " may hold classes")
                + ", but is taken as a coordinate",
            "{} leaves it out",
            others.size() > MAX_COLUMNS_IN_ADVICE
                ? Remedy.of(COORDINATE_COLUMNS)
                : Remedy.of(COORDINATE_COLUMNS, others.toArray()));
      }
    }
  }

  private String nameOf(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /** Returns the name of a column, or else its number. */
  String label(int column) {
    return nameOf(column).isEmpty() ? Integer.toString(column + 1) : nameOf(column);
  }

  /** Returns the labels of the coordinates, in a new list. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int column : coordinates) {
      labels.add(label(column));
    }
    return labels;
  }

  /** Returns the labels of the columns that are no coordinates and do not name the points. */
  public List<String> otherLabels() {
    boolean[] used = new boolean[width];
    for (int column : coordinates) {
      used[column] = true;
    }
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (!used[column] && column != names) {
        labels.add(label(column));
      }
    }
    return labels;
  }

  int[] coordinates() {
    int[] columns = new int[coordinates.size()];
    for (int axis = 0; axis < columns.length; axis++) {
      columns[axis] = coordinates.get(axis);
    }
    return columns;
  }

  /** Returns the two axes that a picture takes for across and up. */
  public int[] planeAxes() {
    if (coordinates.size() < 2) {
      throw new BadInput("the points have only one coordinate", "give each an x and a y");
    }
    List<Integer> across = coordinatesCalled(PointNames::isAcross);
    List<Integer> up = coordinatesCalled(PointNames::isUp);
    return across.isEmpty() || up.isEmpty()
        ? new int[] {0, 1}
        : new int[] {coordinates.indexOf(across.get(0)), coordinates.indexOf(up.get(0))};
  }

  /** Returns the column that names the points, or {@link #NONE}. */
  int names() {
    return names;
  }

  /** Returns whether the coordinates are a latitude and then a longitude. */
  public boolean isGeographic() {
    return geographic;
  }
}
