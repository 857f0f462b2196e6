package io.graphtool.cli;

import io.graphtool.core.Execution;
import io.graphtool.io.Diagnostic;
import io.graphtool.io.EdgeSink;
import io.graphtool.io.FileContents;
import io.graphtool.io.GraphFiles;
import io.graphtool.io.GraphFormat;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The graph file of a command, and the options that settle how it is read. */
final class InputOptions {
  /** What a command needs of the edges. */
  enum Keep {
    /** Their ends, in memory or streamed. */
    ENDS,
    /** Their ends and weights, in memory or streamed. */
    WEIGHTS,
    /** All of them in memory, to be written again. */
    EVERYTHING
  }

  @Parameters(index = "0", paramLabel = "FILE", description = "The graph, or - for standard input.")
  String file;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Read FILE as one of ${COMPLETION-CANDIDATES} (default: by its content).")
  @Nullable GraphFormat format;

  @Option(names = "--directed", description = "Take every edge as one-way, whatever FILE says.")
  boolean directed;

  @Option(names = "--undirected", description = "Take every edge as going both ways.")
  boolean undirected;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The column or attribute with the weights; 'none' makes them all 1.")
  @Nullable String weight;

  @Option(
      names = "--columns",
      paramLabel = "FROM,TO",
      description = "The columns with the ends of an edge, by name or number.")
  @Nullable String columns;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row of a table is a header.")
  @Nullable String header;

  @Option(
      names = "--decimal",
      paramLabel = "comma|point",
      description = "The decimal mark of a table's weights.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text that is not Unicode.")
  @Nullable Charset encoding;

  @Option(
      names = "--lenient",
      description = "Only warn if FILE has more or fewer edges than it declares.")
  boolean lenient;

  @Option(names = "--drop-zeros", description = "Take a weight of 0 to mean no edge.")
  boolean dropZeros;

  private int verticesSeen;

  /** Takes the file after all options, and returns whether there was one, and nothing else. */
  boolean takeLast(PlainArguments words) {
    directed = words.takeFlag("--directed");
    undirected = words.takeFlag("--undirected");
    file = words.takeFile();
    return !file.isEmpty() && words.areAllTaken();
  }

  /** Reads the graph into memory, and prints its warnings. */
  NamedGraph read(Terminal terminal, Execution execution) {
    ReadOptions options = options();
    NamedGraph graph =
        new InputFile(file)
            .readGraph(terminal, input -> GraphFiles.read(input, options, execution));
    warn(graph.diagnostics(), terminal);
    return graph;
  }

  /** As {@link GraphFiles#readOrStream}, and prints the warnings. */
  FileContents readOrStream(Keep keep, EdgeSink overflow, Terminal terminal, Execution execution) {
    ReadOptions options = keep == Keep.ENDS ? options().withoutWeights() : options();
    // A search may take twice as much again as the edges do.
    long budget = keep == Keep.EVERYTHING ? Long.MAX_VALUE : Runtime.getRuntime().maxMemory() / 3;
    EdgeSink counting =
        batch -> {
          verticesSeen = batch.vertexCount();
          overflow.accept(batch);
        };
    FileContents contents =
        new InputFile(file)
            .readGraph(
                terminal,
                input -> GraphFiles.readOrStream(input, options, budget, counting, execution));
    verticesSeen = contents.vertexCount();
    warn(contents.diagnostics(), terminal);
    return contents;
  }

  /** Returns the vertices that {@link #readOrStream} had told of, however it ended. */
  int verticesSeen() {
    return verticesSeen;
  }

  private static void warn(List<Diagnostic> warnings, Terminal terminal) {
    for (Diagnostic warning : warnings) {
      terminal.tell(Remedies.withFlags(warning));
    }
  }

  private ReadOptions options() {
    if (directed && undirected) {
      throw Failure.usage("--directed and --undirected exclude each other");
    }
    ReadOptions options = ReadOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    options = directed || undirected ? options.withDirected(directed) : options;
    options = weight == null ? options : options.withWeight(weight);
    options = encoding == null ? options : options.withEncoding(encoding);
    options = lenient ? options.withLenientCounts() : options;
    options = dropZeros ? options.withoutZeroEdges() : options;

    if (header != null) {
      options = options.withHeader(isFirst("--header", header, "yes", "no"));
    }
    if (decimal != null) {
      options = options.withDecimalComma(isFirst("--decimal", decimal, "comma", "point"));
    }
    if (columns != null) {
      String[] ends = columns.split(",", -1);
      if (ends.length != 2) {
        throw Failure.usage("--columns takes two columns with a comma between them");
      }
      options = options.withEndColumns(ends[0].strip(), ends[1].strip());
    }
    return options;
  }

  private static boolean isFirst(String option, String value, String first, String second) {
    if (!value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
      throw Failure.usage(option + " takes " + first + " or " + second + ", not '" + value + "'");
    }
    return value.equalsIgnoreCase(first);
  }
}
