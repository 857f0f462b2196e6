package io.graphtool.cli.adapter;

import io.graphtool.core.EdgeList;
import io.graphtool.core.ProgressListener;
import io.graphtool.io.GraphInput;
import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.read.PointFormats;
import io.graphtool.io.internal.read.lines.Coordinates;
import io.graphtool.io.internal.read.models.hoa.HoaAutomaton;
import io.graphtool.io.internal.read.models.hoa.HoaReader;
import io.graphtool.io.internal.read.tables.PairsReader;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import io.graphtool.scc.check.Acceptance;
import io.graphtool.scc.internal.emptiness.ConditionTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file in one of the formats that the library reads but does not export. It may be compressed.
 *
 * @param name what messages call it
 * @param file null if the bytes come from the stream
 */
public record RawInput(String name, @Nullable Path file, InputStream stream) {
  private interface Reader<T> {
    T read(Source source) throws IOException;
  }

  /** Reads two vertex names a line. */
  public EdgeList pairs(VertexNames names) throws IOException {
    return read(source -> PairsReader.read(source, names));
  }

  /** Reads a table or a DIMACS {@code .co} file, with a point for each vertex. */
  public VertexPositions positions(VertexNames names) throws IOException {
    Coordinates coordinates = read(source -> PointFormats.readCoordinates(source, names));
    return new VertexPositions(coordinates::x, coordinates::y);
  }

  /**
   * Reads the automata of an HOA file, one at a time, and returns their number.
   *
   * @param lenient whether to only warn if states are declared but not listed
   */
  public int forEachAutomaton(
      boolean lenient,
      Consumer<String> warnings,
      ProgressListener progress,
      Consumer<Automaton> action)
      throws IOException {
    return read(
        source -> {
          HoaReader<Acceptance> reader =
              new HoaReader<>(source, new Automaton.Conditions(), lenient, warnings, progress);
          int count = 0;
          for (HoaAutomaton<Acceptance> next; (next = reader.next()) != null; count++) {
            action.accept(new Automaton(next));
          }
          return count;
        });
  }

  /**
   * Reads the systems of an HOA file, one at a time, or else has a model read. The file is opened
   * once, so it may be a pipe.
   */
  public int forEachSystem(SystemReading how, Consumer<ExplicitSystem> action) throws IOException {
    return read(
        source -> {
          source.decompressSingleFile();
          source.decode(null);
          if (!HoaReader.matches(source)) {
            // By its path, a .tra finds the .lab beside it.
            GraphInput input =
                (file != null && Files.isRegularFile(file))
                    ? GraphInput.of(file)
                    : GraphInput.of(source.asStream(), name);
            action.accept(new ModelSystem(how.models().read(input), how.formula(), how.stutters()));
            return 1;
          }
          HoaReader<ConditionTree> reader =
              new HoaReader<>(
                  source,
                  new HoaSystem.Conditions(),
                  how.lenient(),
                  how.warnings(),
                  how.progress());
          if (how.stutters()) {
            reader.loopAtDeadEnds();
          }
          int count = 0;
          for (HoaAutomaton<ConditionTree> next; (next = reader.next()) != null; count++) {
            action.accept(new HoaSystem(next, how.formula()));
          }
          return count;
        });
  }

  private <T> T read(Reader<T> reader) throws IOException {
    try (Source source = file == null ? Source.of(stream, name) : Source.open(file)) {
      return reader.read(source);
    } catch (BadInput bad) {
      throw bad.in(name);
    }
  }
}
