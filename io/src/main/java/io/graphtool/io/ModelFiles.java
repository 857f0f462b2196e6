package io.graphtool.io;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.internal.collect.EdgeCollector;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.ModelFormats;
import io.graphtool.io.internal.read.models.LabelLines;
import io.graphtool.io.internal.read.models.ModelBuilder;
import io.graphtool.io.internal.read.models.StateLabels;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the models of PRISM ({@code .tra}, {@code .pexp}), of Storm ({@code .tra}, {@code .drn})
 * and of CADP and mCRL2 ({@code .aut}), with what {@link GraphFiles} leaves out: choices, actions,
 * labels and initial states. A transition of probability 0 is none.
 *
 * <p>Formats, compression and errors are as in {@link GraphFiles}. A call takes time linear in the
 * file if that lists its choices in order. Thread-safe.
 */
public final class ModelFiles {
  private static final List<String> COMPRESSIONS = List.of("", ".gz", ".xz", ".bz2", ".zst");

  private ModelFiles() {}

  /** Reads a model with its labels, on all cores. */
  public static LabelledModel read(Path file) throws IOException {
    return read(GraphInput.of(file), ReadOptions.defaults(), Execution.allCores());
  }

  /**
   * Reads a model with its labels. Those of a {@code .tra} come from the {@code .lab} of the same
   * name beside it, if there is one.
   */
  public static LabelledModel read(GraphInput input, ReadOptions options, Execution execution)
      throws IOException {
    return read(input, true, null, options, execution);
  }

  /**
   * Reads a model, and takes its labels from another file.
   *
   * @param input the transitions; labels that this file has itself are left out
   * @param labels a {@code .lab} file, as PRISM or Storm writes it
   * @param options how to read both files
   * @param execution the threads that parse
   * @return the model
   * @throws GraphFormatException if a file is malformed, or the labels name a state too many
   */
  public static LabelledModel read(
      GraphInput input, GraphInput labels, ReadOptions options, Execution execution)
      throws IOException {
    return read(input, false, Objects.requireNonNull(labels), options, execution);
  }

  /** Reads only the choices and actions of a model, and opens no other file. */
  public static LabelledModel readWithoutLabels(
      GraphInput input, ReadOptions options, Execution execution) throws IOException {
    return read(input, false, null, options, execution);
  }

  private static LabelledModel read(
      GraphInput input,
      boolean findsLabels,
      @Nullable GraphInput statedLabels,
      ReadOptions options,
      Execution execution)
      throws IOException {
    try (Workers workers = Workers.of(execution);
        Source source = input.open()) {
      Reading reading = newReading(source, options, workers);
      ModelBuilder model = new ModelBuilder(reading, findsLabels);
      GraphFormat format = ModelFormats.read(reading, model);
      DecisionProcess process = model.finish();
      GraphInput labels = findsLabels && !model.hasOwnLabels() ? labelsBeside(input) : statedLabels;
      if (labels != null) {
        readLabels(labels, new LabelLines(model.labels(), reading.names()), options, workers);
      }
      BitSet initial = model.labels().statesWith(StateLabels.INITIAL);
      if ((findsLabels || labels != null) && (initial == null || initial.isEmpty())) {
        reading.warn(0, "no state has the label 'init', so the first is taken as the initial one");
      }
      List<Diagnostic> warnings = Diagnostic.warningsOf(reading);
      return new LabelledModel(
          format, process, reading.names(), model.labels(), model.actions(), warnings);
    } catch (BadInput bad) {
      throw bad.in(input.name());
    }
  }

  private static void readLabels(
      GraphInput input, LabelLines labels, ReadOptions options, Workers workers)
      throws IOException {
    try (Source source = input.open()) {
      ModelFormats.readLabels(newReading(source, options, workers), labels);
    } catch (BadInput bad) {
      throw bad.in(input.name());
    }
  }

  /** The model has the transitions, so the plain edges are let go. */
  private static Reading newReading(Source source, ReadOptions options, Workers workers) {
    EdgeCollector none = EdgeCollector.within(-1, batch -> {});
    return new Reading(source, options.withoutWeights().settings(), none, workers);
  }

  /** Finds {@code dice.lab} for {@code dice.tra}. Either may be compressed. */
  private static @Nullable GraphInput labelsBeside(GraphInput input) {
    Path file = input.file();
    if (file == null) {
      return null;
    }
    String name = String.valueOf(file.getFileName());
    for (String compression : COMPRESSIONS) {
      if (name.endsWith(compression)) {
        name = name.substring(0, name.length() - compression.length());
      }
    }
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    for (String compression : COMPRESSIONS) {
      Path labels = file.resolveSibling(stem + ".lab" + compression);
      if (Files.exists(labels)) {
        return GraphInput.of(labels);
      }
    }
    return null;
  }
}
