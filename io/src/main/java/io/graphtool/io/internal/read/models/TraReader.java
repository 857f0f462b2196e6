package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.PlainRows;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads lists of transitions. PRISM starts with counts, MRMC with {@code STATES n}, and Storm with
 * the model's kind alone. A transition is {@code FROM [CHOICE] TO WEIGHT [LABEL]}; PRISM's row form
 * has {@code FROM WEIGHT:TO ...}; and a Markov automaton has {@code FROM LABEL} above lines {@code
 * * TO WEIGHT}.
 */
public final class TraReader {
  private static final Set<String> STORM_CHAINS = Set.of("dtmc", "ctmc");
  private static final Set<String> STORM_CHOICES = Set.of("mdp", "ctmdp", "pomdp");
  private static final String PRISM_COMMENT = "# transitions (";

  private final Reading reading;
  private final Lines lines;
  private final StateLines.Carry carry = new StateLines.Carry();
  private boolean hasChoices;
  private boolean hasStateLines;
  private boolean mayLackWeights;
  private int firstState;
  private int stateLimit = Limits.VERTICES;

  /** Negative in Storm's files, whose states are those up to the largest that appears. */
  private long declared = -1;

  public TraReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
  }

  /** Takes a line in lower case. */
  public static boolean isSignature(String line) {
    return isStormKind(line)
        || line.startsWith(PRISM_COMMENT)
        || (line.startsWith("states ") && Sample.wholeNumber(line.substring(7).strip()) >= 0);
  }

  private static boolean isStormKind(String word) {
    return word.equals("ma") || STORM_CHAINS.contains(word) || STORM_CHOICES.contains(word);
  }

  /** Knows PRISM's files without their comment, from rows of which the first is whole numbers. */
  public static boolean matches(List<List<String>> rows, boolean namedTra) {
    List<String> counts = rows.get(0);
    if (counts.size() > 4 || Sample.wholeNumber(counts.get(0)) == 0) {
      return false;
    }
    if (namedTra || rows.size() == 1) {
      return namedTra;
    }
    List<String> first = rows.get(1);
    boolean rowForm = first.size() > 1 && first.get(1).contains(":");
    boolean choice = counts.size() == 3 && first.size() >= 4 && first.get(1).equals("0");
    return first.get(0).equals("0") && (rowForm || choice);
  }

  public void read() {
    Cursor in = lines.cursor();
    String prismKind = "";
    while (lines.hasLine() && (in.atLineEnd() || in.peek() == '#')) {
      String comment = in.rest().toLowerCase(Locale.ROOT);
      prismKind = comment.startsWith(PRISM_COMMENT) ? comment : prismKind;
      in.skipLine();
    }
    String word = in.rest().toLowerCase(Locale.ROOT);
    if (isStormKind(word)) {
      hasChoices = STORM_CHOICES.contains(word);
      hasStateLines = word.equals("ma");
      reading.numberVertices(0, 0);
      in.skipLine();
    } else if (in.take("states")) {
      readMrmcHeader(in);
    } else {
      readPrismHeader(in);
      mayLackWeights = hasChoices && (prismKind.isEmpty() || prismKind.contains("(lts)"));
    }
    if (lines.skipComments("#") && in.peek() == '*') {
      throw new BadInput("a transition comes before the first state");
    }
    lines.parseBodyWith(Transitions::new);
    if (declared >= 0) {
      reading.checkCount("transitions", declared, reading.recordCount(), lines.lastLineNumber());
    }
  }

  private void readMrmcHeader(Cursor in) {
    firstState = 1;
    stateLimit = reading.numberVertices(in.count("the number of states"), firstState);
    in.endLine();
    if (!lines.skipComments("#") || !in.take("transitions")) {
      throw new BadInput("the line 'TRANSITIONS n' is missing", "put it after 'STATES n'");
    }
    declared = in.count("the number of transitions");
    reading.expectEdges(declared);
    in.endLine();
  }

  private void readPrismHeader(Cursor in) {
    stateLimit = reading.numberVertices(withoutPlayer(in, "the number of states"), 0);
    declared = in.count("the number of transitions");
    hasChoices = !in.atLineEnd();
    if (hasChoices) {
      declared = in.count("the number of transitions");
      in.nextToken(); // A POMDP's number of observations.
    }
    reading.expectEdges(declared);
    in.endLine();
  }

  /** A game writes {@code STATE:PLAYER}. */
  private static long withoutPlayer(Cursor in, String what) {
    long number = in.digits(what);
    if (in.bytes[in.position] == ':') {
      in.position++;
      in.count("the player");
    } else if (!Cursor.isBlank(in.bytes[in.position]) && !in.atLineEnd()) {
      in.position = in.tokenStart;
      return in.count(what);
    }
    return number;
  }

  private final class Transitions extends StateLines {
    private final PlainRows plainRows =
        PlainRows.ofVertices(
            PlainRows.NO_KEYWORD, firstState, stateLimit, PlainRows.Weight.REQUIRED);
    private int largest = -1;

    Transitions() {
      super(carry);
    }

    @Override
    void parseLine(Cursor in, Batch out) {
      if (!hasChoices && !hasStateLines && !plainRows.scan(in, out)) {
        return;
      }
      // A POMDP lists its initial observations as transitions from "-".
      if (in.skipComment(hasChoices ? "#-" : "#")) {
        return;
      }
      if (hasStateLines && in.take('*')) {
        parseTarget(in, out);
      } else {
        state = Cursor.checkVertex(withoutPlayer(in, "the state"), firstState, stateLimit);
        largest = Math.max(largest, state);
        if (!hasStateLines && !parseRow(in, out)) {
          if (hasChoices) {
            in.count("the choice");
          }
          parseTarget(in, out);
        }
      }
      in.skipLine();
    }

    private void parseTarget(Cursor in, Batch out) {
      out.add(state, in.vertex(firstState, stateLimit));
      byte next = in.peek();
      if (mayLackWeights && !Numbers.isDigit(next) && next != '.' && next != '[' && next != '-') {
        return;
      }
      if (!in.nextToken()) {
        throw Cursor.missing("the probability or rate");
      }
      Probabilities.parse(in, in.tokenStart, in.position, out, reading, false);
    }

    /** Returns false, and stays where it is, unless the line is in row form. */
    private boolean parseRow(Cursor in, Batch out) {
      if (in.atLineEnd()) {
        return declared >= 0; // A state without transitions, or else the count will be short.
      }
      boolean found = false;
      while (true) {
        int start = in.position;
        int colon = Bytes.find(in.bytes, start, in.end, ':', ' ', '\n');
        if (in.bytes[colon] != ':' || colon > in.lineEnd()) {
          return found;
        }
        in.position = colon + 1;
        out.add(state, in.vertex(firstState, stateLimit));
        Probabilities.parse(in, start, colon, out, reading, false);
        in.peek();
        found = true;
      }
    }

    @Override
    public void complete(Block block) {
      super.complete(block);
      if (declared < 0) {
        Batch batch = block.batch;
        for (int edge = 0; edge < batch.size; edge++) {
          largest = Math.max(largest, Math.max(batch.sources[edge], batch.targets[edge]));
        }
        reading.numberVertices(Math.max(largest + 1, reading.names().vertexCount()), 0);
      }
    }
  }
}
