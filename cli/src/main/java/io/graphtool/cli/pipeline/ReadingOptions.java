package io.graphtool.cli.pipeline;

import io.graphtool.cli.option.Arguments;
import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.report.Failure;
import io.graphtool.io.GraphFormat;
import io.graphtool.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;

/** The graph file of a command, and each option that settles how it is read, with its effect. */
public final class ReadingOptions {
  private static final ValueType<GraphFormat> FORMATS =
      ValueType.oneOf(List.of(GraphFormat.values()));

  public static final Option<String> FILE =
      Option.operand("FILE", ValueType.TEXT, "The graph, or - for standard input.");

  public static final Option<GraphFormat> FORMAT =
      Option.of(
          "--format",
          "NAME",
          FORMATS,
          "Read FILE as one of "
              + String.join(", ", FORMATS.choices())
              + " (default: by its content).");

  public static final Option<Boolean> DIRECTED =
      Option.flag("--directed", "Take every edge as one-way, whatever FILE says.");

  public static final Option<Boolean> UNDIRECTED =
      Option.flag("--undirected", "Take every edge as going both ways.");

  public static final Option<String> WEIGHT =
      Option.of(
          "--weight",
          "COLUMN",
          ValueType.TEXT,
          "The column or attribute with the weights; 'none' makes them all 1.");

  public static final Option<List<String>> COLUMNS =
      Option.of(
          "--columns",
          "FROM,TO",
          ValueType.LIST,
          "The columns with the ends of an edge, by name or number; with mst --points, those"
              + " with the coordinates.");

  public static final Option<Boolean> HEADER =
      Option.of(
          "--header",
          "yes|no",
          ValueType.either("yes", "no"),
          "Whether the first row of a table is a header.");

  public static final Option<Boolean> DECIMAL =
      Option.of(
          "--decimal",
          "comma|point",
          ValueType.either("comma", "point"),
          "The decimal mark of a table's weights.");

  public static final Option<Charset> ENCODING =
      Option.of(
          "--encoding", "NAME", ValueType.ENCODING, "The encoding of a text that is not Unicode.");

  public static final Option<String> SHEET =
      Option.of("--sheet", "NAME", ValueType.TEXT, "The sheet of a workbook, by name or number.");

  public static final Option<Boolean> LENIENT =
      Option.flag("--lenient", "Only warn if FILE has more or fewer edges than it declares.");

  public static final Option<Boolean> DROP_ZEROS =
      Option.flag("--drop-zeros", "Take a weight of 0 to mean no edge.");

  public static final Option<Boolean> KEEP_ZEROS =
      Option.flag("--keep-zeros", "Take a 0 in a matrix for an edge of that weight.");

  public static final Option<List<String>> KEEP =
      Option.of(
          "--keep",
          "COLUMNS|all",
          ValueType.LIST,
          "Carry these other columns or attributes of edges and vertices into OUT.");

  public static final Option<Boolean> ROW_NUMBERS =
      Option.flag("--row-numbers", "Give each edge in OUT the number of its row in FILE, from 1.");

  /** The {@link Pipeline} applies this one, as it names a file. */
  public static final Option<String> VERTICES =
      Option.of(
          "--vertices",
          "TABLE",
          ValueType.TEXT,
          "Add the vertices of this table, so that those without an edge count too.");

  public static final Option<Boolean> POINTS =
      Option.flag("--points", "Take each row of FILE for a point, and every pair for an edge.");

  public static final Option<String> NAME_COLUMN =
      Option.of(
          "--name-column",
          "COLUMN",
          ValueType.TEXT,
          "The column that names the --points (default: one of ids or names).");

  /** Only for a command that writes edges or vertices, and so not among {@link #all}. */
  public static final List<Option<?>> KEEPING = List.of(KEEP, ROW_NUMBERS, VERTICES);

  /** {@link #FILE} and the options that apply to a model with choices and labels. */
  public static final List<Option<?>> OF_MODELS = List.of(FILE, FORMAT, ENCODING, LENIENT);

  private ReadingOptions() {}

  /** Returns {@link #FILE} and all the options, for a command's syntax. */
  public static List<Option<?>> all() {
    return List.of(
        FILE,
        FORMAT,
        DIRECTED,
        UNDIRECTED,
        WEIGHT,
        COLUMNS,
        HEADER,
        DECIMAL,
        ENCODING,
        SHEET,
        LENIENT,
        DROP_ZEROS,
        KEEP_ZEROS);
  }

  /** Returns what a command line asks of the reader. A lambda for each would slow every start. */
  public static ReadOptions of(Arguments given) {
    given.refuseTogether(DIRECTED, UNDIRECTED);
    given.refuseTogether(DROP_ZEROS, KEEP_ZEROS);
    ReadOptions read = ReadOptions.defaults();
    read = given.has(FORMAT) ? read.withFormat(given.require(FORMAT)) : read;
    read = given.has(DIRECTED) ? read.withDirected(true) : read;
    read = given.has(UNDIRECTED) ? read.withDirected(false) : read;
    read = given.has(WEIGHT) ? read.withWeight(given.require(WEIGHT)) : read;
    read = given.has(COLUMNS) ? withColumns(read, given) : read;
    read = given.has(HEADER) ? read.withHeader(given.require(HEADER)) : read;
    read = given.has(DECIMAL) ? read.withDecimalComma(given.require(DECIMAL)) : read;
    read = given.has(ENCODING) ? read.withEncoding(given.require(ENCODING)) : read;
    read = given.has(SHEET) ? read.withSheet(given.require(SHEET)) : read;
    read = given.has(LENIENT) ? read.withLenientCounts() : read;
    read = given.has(DROP_ZEROS) ? read.withoutZeroEdges() : read;
    read = given.has(KEEP_ZEROS) ? read.withZeroEdges() : read;
    read = given.has(NAME_COLUMN) ? read.withNameColumn(given.require(NAME_COLUMN)) : read;
    read = given.has(ROW_NUMBERS) ? read.withRowNumbers() : read;
    List<String> kept = given.getOr(KEEP, List.of());
    return kept.equals(List.of("all")) ? read.withAllColumns() : read.withKeptColumns(kept);
  }

  private static ReadOptions withColumns(ReadOptions read, Arguments given) {
    List<String> columns = given.require(COLUMNS);
    if (given.has(POINTS)) {
      return read.withCoordinateColumns(columns);
    } else if (columns.size() != 2) {
      throw Failure.usage("--columns takes two columns with a comma between them");
    }
    return read.withEndColumns(columns.get(0), columns.get(1));
  }
}
