package io.graphtool.cli.pipeline;

import io.graphtool.cli.option.Arguments;
import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.report.Failure;
import io.graphtool.io.GraphFormat;
import io.graphtool.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The graph file of a command, and each option that settles how it is read, with its effect. */
public final class ReadingOptions {
  /** An option, and what it changes in the library's options when it is given. */
  private record Rule<T>(Option<T> option, BiFunction<ReadOptions, T, ReadOptions> effect) {
    ReadOptions apply(ReadOptions options, Arguments arguments) {
      return arguments.has(option) ? effect.apply(options, arguments.require(option)) : options;
    }
  }

  private static final List<Rule<?>> RULES = new ArrayList<>();
  private static final ValueType<GraphFormat> FORMATS =
      ValueType.oneOf(List.of(GraphFormat.values()));

  public static final Option<String> FILE =
      Option.operand("FILE", ValueType.TEXT, "The graph, or - for standard input.");

  public static final Option<GraphFormat> FORMAT =
      rule(
          Option.of(
              "--format",
              "NAME",
              FORMATS,
              "Read FILE as one of "
                  + String.join(", ", FORMATS.choices())
                  + " (default: by its content)."),
          ReadOptions::withFormat);

  public static final Option<Boolean> DIRECTED =
      rule(
          Option.flag("--directed", "Take every edge as one-way, whatever FILE says."),
          (options, on) -> options.withDirected(true));

  public static final Option<Boolean> UNDIRECTED =
      rule(
          Option.flag("--undirected", "Take every edge as going both ways."),
          (options, on) -> options.withDirected(false));

  public static final Option<String> WEIGHT =
      rule(
          Option.of(
              "--weight",
              "COLUMN",
              ValueType.TEXT,
              "The column or attribute with the weights; 'none' makes them all 1."),
          ReadOptions::withWeight);

  public static final Option<List<String>> COLUMNS =
      rule(
          Option.of(
              "--columns",
              "FROM,TO",
              ValueType.LIST,
              "The columns with the ends of an edge, by name or number; with mst --points, those"
                  + " with the coordinates."),
          ReadingOptions::withEndColumns);

  public static final Option<Boolean> HEADER =
      rule(
          Option.of(
              "--header",
              "yes|no",
              ValueType.either("yes", "no"),
              "Whether the first row of a table is a header."),
          ReadOptions::withHeader);

  public static final Option<Boolean> DECIMAL =
      rule(
          Option.of(
              "--decimal",
              "comma|point",
              ValueType.either("comma", "point"),
              "The decimal mark of a table's weights."),
          ReadOptions::withDecimalComma);

  public static final Option<Charset> ENCODING =
      rule(
          Option.of(
              "--encoding",
              "NAME",
              ValueType.ENCODING,
              "The encoding of a text that is not Unicode."),
          ReadOptions::withEncoding);

  public static final Option<String> SHEET =
      rule(
          Option.of(
              "--sheet", "NAME", ValueType.TEXT, "The sheet of a workbook, by name or number."),
          ReadOptions::withSheet);

  public static final Option<Boolean> LENIENT =
      rule(
          Option.flag("--lenient", "Only warn if FILE has more or fewer edges than it declares."),
          (options, on) -> options.withLenientCounts());

  public static final Option<Boolean> DROP_ZEROS =
      rule(
          Option.flag("--drop-zeros", "Take a weight of 0 to mean no edge."),
          (options, on) -> options.withoutZeroEdges());

  public static final Option<Boolean> KEEP_ZEROS =
      rule(
          Option.flag("--keep-zeros", "Take a 0 in a matrix for an edge of that weight."),
          (options, on) -> options.withZeroEdges());

  public static final Option<List<String>> KEEP =
      rule(
          Option.of(
              "--keep",
              "COLUMNS|all",
              ValueType.LIST,
              "Carry these other columns or attributes of edges and vertices into OUT."),
          (options, columns) ->
              columns.equals(List.of("all"))
                  ? options.withAllColumns()
                  : options.withKeptColumns(columns));

  public static final Option<Boolean> ROW_NUMBERS =
      rule(
          Option.flag(
              "--row-numbers", "Give each edge in OUT the number of its row in FILE, from 1."),
          (options, on) -> options.withRowNumbers());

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
      rule(
          Option.of(
              "--name-column",
              "COLUMN",
              ValueType.TEXT,
              "The column that names the --points (default: one of ids or names)."),
          ReadOptions::withNameColumn);

  /** Only for a command that writes edges or vertices, and so not among {@link #all}. */
  public static final List<Option<?>> KEEPING = List.of(KEEP, ROW_NUMBERS, VERTICES);

  /** {@link #FILE} and the options that apply to a model with choices and labels. */
  public static final List<Option<?>> OF_MODELS = List.of(FILE, FORMAT, ENCODING, LENIENT);

  private ReadingOptions() {}

  /** Returns {@link #FILE} and all the options, for a command's syntax. */
  public static List<Option<?>> all() {
    List<Option<?>> options = new ArrayList<>(List.of(FILE));
    for (Rule<?> rule : RULES) {
      options.add(rule.option);
    }
    options.removeAll(KEEPING);
    options.remove(NAME_COLUMN);
    return options;
  }

  /** Returns what a command line asks of the reader. */
  public static ReadOptions of(Arguments arguments) {
    arguments.refuseTogether(DIRECTED, UNDIRECTED);
    arguments.refuseTogether(DROP_ZEROS, KEEP_ZEROS);
    ReadOptions options = ReadOptions.defaults();
    for (Rule<?> rule : RULES) {
      boolean areCoordinates =
          rule.option == COLUMNS && arguments.has(COLUMNS) && arguments.has(POINTS);
      options =
          areCoordinates
              ? options.withCoordinateColumns(arguments.require(COLUMNS))
              : rule.apply(options, arguments);
    }
    return options;
  }

  private static <T> Option<T> rule(
      Option<T> option, BiFunction<ReadOptions, T, ReadOptions> effect) {
    RULES.add(new Rule<>(option, effect));
    return option;
  }

  private static ReadOptions withEndColumns(ReadOptions options, List<String> ends) {
    if (ends.size() != 2) {
      throw Failure.usage("--columns takes two columns with a comma between them");
    }
    return options.withEndColumns(ends.get(0), ends.get(1));
  }
}
