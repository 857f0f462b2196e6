package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads Aldebaran: {@code des (INITIAL, TRANSITIONS, STATES)}, then {@code (FROM, LABEL, TO)} on
 * each line. A label may hold anything, so the target is what follows the last comma. In mCRL2's
 * probabilistic form a target is a distribution {@code 1 1/2 2}, which gives an arc to each state.
 */
public final class AutReader implements BlockParser {
  private final Reading reading;
  private final Lines lines;
  private final AtomicLong extraArcs = new AtomicLong();
  private int stateCount;

  public AutReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
  }

  public void read() {
    Cursor in = lines.cursor();
    if (!lines.skipComments("#%") || !in.rest().toLowerCase(Locale.ROOT).startsWith("des")) {
      throw new BadInput(
          "the line 'des (INITIAL, TRANSITIONS, STATES)' is missing", "put it first");
    }
    in.position = Bytes.find(in.bytes, in.position, in.end, ',', '\n', '\r');
    expect(in, ',');
    long declared = in.digits("the number of transitions");
    expect(in, ',');
    stateCount = reading.numberVertices(in.digits("the number of states"), 0);
    expect(in, ')');
    reading.expectEdges(declared);
    in.endLine();
    lines.parseBody(this);
    long found = reading.recordCount() - extraArcs.get();
    reading.checkCount("transitions", declared, found, lines.lastLineNumber());
  }

  @Override
  public void parse(Block block) {
    while (block.cursor.hasLine()) {
      parseLine(block.cursor, block.batch);
    }
  }

  private void parseLine(Cursor in, Batch out) {
    if (in.bytes[in.position] != '(' && in.skipComment("#%")) {
      return;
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
    in.position = target;
    out.add(source, state(in));
    while (Numbers.isDigit(in.peek())) {
      in.nextToken(); // The probability of the state before.
      out.add(source, state(in));
      extraArcs.incrementAndGet();
    }
    expect(in, ')');
    in.endLine();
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
