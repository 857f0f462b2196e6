package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads Aldebaran: {@code des (INITIAL, TRANSITIONS, STATES)}, then {@code (FROM, LABEL, TO)} on
 * each line. A label may hold anything, so the target is what follows the last comma. In mCRL2's
 * probabilistic form a target is a distribution {@code 1 1/2 2}, which gives an arc to each state.
 */
public final class AutReader {
  private final Reading reading;
  private final Lines lines;
  private final TransitionLines.Shared shared;
  private int stateCount;
  private long found;

  /** The model is null if only the graph is asked for. */
  public AutReader(Reading reading, Lines lines, @Nullable ModelBuilder model) {
    this.reading = reading;
    this.lines = lines;
    shared = new TransitionLines.Shared(reading, model);
  }

  public void read() {
    Cursor in = lines.cursor();
    if (!lines.skipComments("#%") || !in.rest().toLowerCase(Locale.ROOT).startsWith("des")) {
      throw new BadInput(
          "the line 'des (INITIAL, TRANSITIONS, STATES)' is missing", "put it first");
    }
    Cursor header = in.restOfLine();
    in.position = Bytes.find(in.bytes, in.position, in.end, ',', '\n', '\r');
    expect(in, ',');
    long declared = in.digits("the number of transitions");
    expect(in, ',');
    stateCount = reading.numberVertices(in.digits("the number of states"), 0);
    expect(in, ')');
    if (shared.model != null && shared.model.wantsLabels()) {
      readInitialStates(header, shared.model);
    }
    reading.expectEdges(declared);
    in.endLine();
    lines.parseBodyWith(Steps::new);
    reading.checkCount("transitions", declared, found, lines.lastLineNumber());
  }

  private void readInitialStates(Cursor header, ModelBuilder model) {
    header.position = Bytes.find(header.bytes, 0, header.end, '(', ',', ',');
    expect(header, '(');
    Batch initial = new Batch();
    parseTargets(header, 0, initial);
    model.expectOwnLabels();
    model.labels().declare(StateLabels.INITIAL).addElements(0, initial.targets, 0, initial.size);
  }

  private void parseTargets(Cursor in, int source, Batch out) {
    out.add(source, state(in));
    while (Numbers.isDigit(in.peek())) {
      in.nextToken(); // The probability of the state before.
      out.add(source, state(in));
    }
  }

  /** Each line is a choice of its own. */
  private final class Steps extends TransitionLines {
    private int steps;

    Steps() {
      super(shared);
    }

    @Override
    boolean parseLine(Cursor in, Batch out) {
      if (in.bytes[in.position] != '(' && in.skipComment("#%")) {
        return true;
      }
      expect(in, '(');
      int source = state(in);
      expect(in, ',');
      int target = in.lineEnd();
      while (in.bytes[target - 1] != ',') {
        target--;
      }
      if (target == in.position) {
        throw Cursor.missing("the target");
      }
      if (annotations != null) {
        annotations.startChoice(out.size, Annotations.UNNUMBERED);
        annotations.startAction(out.size, unquoted(Bytes.text(in.bytes, in.position, target - 1)));
      }
      in.position = target;
      parseTargets(in, source, out);
      expect(in, ')');
      in.endLine();
      steps++;
      return true;
    }

    @Override
    public void complete(Block block) {
      super.complete(block);
      found += steps;
      steps = 0;
    }
  }

  private static String unquoted(String label) {
    String text = label.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private int state(Cursor in) {
    return Cursor.checkVertex(in.digits("the state"), 0, stateCount);
  }

  private static void expect(Cursor in, char character) {
    if (!in.take(character)) {
      throw in.atLineEnd()
          ? Cursor.missing("its '" + character + "'")
          : new BadInput("expected '" + character + "' before " + BadInput.quote(in.rest()));
    }
  }
}
