package io.graphtool.io.internal.write;

import static io.graphtool.io.Remedy.Option.NO_FORMULA_GUARD;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.OutputFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.source.Advice;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.OptionalLibrary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The writing of one file: what the writer of its format is given, and where it reports.
 *
 * @param warnings takes a problem and its advice, on the calling thread
 */
public record Writing(
    Contents contents,
    boolean guardsFormulas,
    Workers workers,
    BiConsumer<String, Advice> warnings) {

  /** Writes the contents, and leaves the stream open. */
  public void to(OutputStream stream, OutputFormat format) throws IOException {
    RowOutput out = new RowOutput(stream, workers);
    NamedGraph graph = contents.graph();
    switch (format) {
      case CSV -> new TableWriter(this, ',').write(out);
      case TSV -> new TableWriter(this, '\t').write(out);
      case JSON -> {
        if (graph == null) {
          JsonWriter.writeRecords(contents, out);
        } else {
          new JsonWriter(this).write(out);
        }
      }
      case DIMACS -> new DimacsWriter(this).write(out);
      case GRAPHML -> new GraphMlWriter(this).write(out);
      case DOT -> new DotWriter(this).write(out);
      case PARQUET -> {
        OptionalLibrary.PARQUET.requireToWrite();
        OptionalLibrary.SNAPPY.requireToWrite();
        new ParquetWriter(this, stream).write();
      }
    }
    String guarded = out.finish();
    if (guarded != null) {
      warnings.accept(
          "texts such as "
              + BadInput.quote(guarded)
              + " got an apostrophe in front, so that no spreadsheet runs them as formulas",
          Advice.of("{} writes them as they are, as a join needs", Remedy.of(NO_FORMULA_GUARD)));
    }
  }

  /** Returns the graph, for a format that cannot hold a bare table. */
  NamedGraph graph() {
    NamedGraph graph = contents.graph();
    if (graph == null) {
      throw new IllegalArgumentException("this format holds a graph, and not a table");
    }
    return graph;
  }

  /**
   * Renames each column whose name is that of an earlier one, or means something in the format.
   * Letter case is ignored, as our readers and spreadsheets ignore it.
   */
  List<DataColumn> distinct(List<DataColumn> columns, Collection<String> reserved) {
    Set<String> taken = new HashSet<>();
    for (String name : reserved) {
      taken.add(name.toLowerCase(Locale.ROOT));
    }
    List<DataColumn> distinct = new ArrayList<>();
    for (DataColumn column : columns) {
      String name = column.name();
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = column.name() + "_" + number;
      }
      distinct.add(rename(column, name, "as its name is taken"));
    }
    return distinct;
  }

  DataColumn rename(DataColumn column, String name, String reason) {
    if (!name.equals(column.name())) {
      String old = BadInput.quote(column.name());
      warnings.accept(
          "the column " + old + " is written as " + BadInput.quote(name) + ", " + reason,
          Advice.NONE);
    }
    return column.withName(name);
  }

  void warnOfLeftOut(List<DataColumn> columns, String reason, String advice) {
    if (!columns.isEmpty()) {
      String names = BadInput.quoteSome(DataColumn.namesOf(columns));
      warnings.accept(reason + ", so this leaves out " + names, Advice.of(advice));
    }
  }
}
