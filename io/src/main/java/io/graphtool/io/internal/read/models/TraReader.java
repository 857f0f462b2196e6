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
import org.jspecify.annotations.Nullable;

/**
 * Reads lists of transitions. PRISM starts with counts, MRMC with {@code STATES n}, and Storm with
 * the model's kind alone. A transition is {@code FROM [CHOICE] TO WEIGHT [ACTION]}; PRISM's row
 * form has {@code FROM WEIGHT:TO ...}; and a Markov automaton has {@code FROM ACTION} above lines
 * {@code * TO WEIGHT}. In PRISM's {@code .pexp}, {@link PrismSections} follow.
 */
public final class TraReader {
  private static final Set<String> STORM_CHAINS = Set.of("dtmc", "ctmc");
  private static final Set<String> STORM_CHOICES = Set.of("mdp", "ctmdp", "pomdp");
  private static final String PRISM_COMMENT = "# transitions (";

  private final Reading reading;
  private final Lines lines;
  private final TransitionLines.Shared shared;
  private final Probabilities probabilities;
  private final PrismSections sections;
  private boolean isPrism;
  private boolean hasObservations;
  private boolean hasChoices;
  private boolean hasStateLines;
  private boolean mayLackWeights;
  private int firstState;
  private int stateLimit = Limits.VERTICES;

  /** Negative in Storm's files, whose states are those up to the largest that appears. */
  private long declared = -1;

  /** The model is null if only the graph is asked for. */
  public TraReader(Reading reading, Lines lines, @Nullable ModelBuilder model) {
    this.reading = reading;
    this.lines = lines;
    shared = new TransitionLines.Shared(reading, model);
    probabilities = new Probabilities(reading, false);
    sections = new PrismSections(reading, model);
  }

  public static boolean isExtension(String extension) {
    return extension.equals("tra") || extension.equals("pexp");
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
    String kind = "";
    while (lines.hasLine() && (in.atLineEnd() || in.peek() == '#')) {
      String comment = in.rest().toLowerCase(Locale.ROOT);
      if (comment.startsWith(PRISM_COMMENT)) {
        kind = comment.substring(PRISM_COMMENT.length()).replace(")", "");
      }
      in.skipLine();
    }
    String word = in.rest().toLowerCase(Locale.ROOT);
    if (isStormKind(word)) {
      kind = word;
      hasChoices = STORM_CHOICES.contains(word);
      hasStateLines = word.equals("ma");
      reading.numberVertices(0, 0);
      in.skipLine();
    } else if (in.take("states")) {
      readMrmcHeader(in);
    } else {
      readPrismHeader(in);
      mayLackWeights = hasChoices && (kind.isEmpty() || kind.equals("lts"));
    }
    if (shared.model != null) {
      shared.model.setKind(hasObservations && kind.isEmpty() ? "pomdp" : kind);
    }
    if (lines.skipComments("#") && in.peek() == '*') {
      throw new BadInput("a transition comes before the first state");
    }
    lines.parseBodyWith(Transitions::new);
    probabilities.warnOfUncertainTransitions();
    if (declared >= 0) {
      reading.checkCount("transitions", declared, shared.listed, lines.lastLineNumber());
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
    isPrism = true;
    stateLimit = reading.numberVertices(withoutPlayer(in, "the number of states"), 0);
    declared = in.count("the number of transitions");
    hasChoices = !in.atLineEnd();
    if (hasChoices) {
      declared = in.count("the number of transitions");
      hasObservations = in.nextToken();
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

  private final class Transitions extends TransitionLines {
    private final PlainRows plainRows =
        PlainRows.ofVertices(
            PlainRows.NO_KEYWORD, firstState, stateLimit, PlainRows.Weight.REQUIRED);
    private int largest = -1;

    /** No fault after all if the block turns out to lie in a later section of the file. */
    private @Nullable BadInput fault;

    Transitions() {
      super(shared);
    }

    @Override
    public void parse(Block block) {
      fault = null;
      try {
        super.parse(block);
      } catch (BadInput bad) {
        fault = bad;
      }
    }

    @Override
    boolean parseLine(Cursor in, Batch out) {
      if (!hasChoices && !hasStateLines && !plainRows.scan(in, out)) {
        return false;
      }
      if (isPrism && PrismSections.isAtHeading(in)) {
        return false;
      }
      if (in.skipComment("#")) {
        return true;
      }
      if (hasChoices && in.take('-')) {
        parseInitialState(in);
      } else if (hasStateLines && in.take('*')) {
        parseTarget(in, out);
      } else {
        state = Cursor.checkVertex(withoutPlayer(in, "the state"), firstState, stateLimit);
        largest = Math.max(largest, state);
        if (hasStateLines) {
          parseAutomatonChoice(in, out.size);
        } else {
          parseTransitions(in, out);
        }
      }
      in.skipLine();
      return true;
    }

    /** A POMDP lists its initial states as the targets of {@code - -}. */
    private void parseInitialState(Cursor in) {
      if (annotations != null && in.take('-')) {
        annotations.label(in.vertex(firstState, stateLimit), StateLabels.INITIAL);
      }
    }

    /** The action {@code !} stands for waiting, at the rates that follow. */
    private void parseAutomatonChoice(Cursor in, int position) {
      if (annotations != null) {
        boolean waits = in.take("!");
        annotations.startChoice(position, Annotations.UNNUMBERED);
        annotations.startAction(position, !waits && in.nextToken() ? in.token() : null);
        if (waits) {
          annotations.timedStates.add(state);
        }
      }
    }

    /** Reads what follows the state: one transition, or in row form a whole choice. */
    private void parseTransitions(Cursor in, Batch out) {
      int first = out.size;
      long choice = Annotations.UNNUMBERED;
      if (!parseRow(in, out)) {
        choice = hasChoices ? in.count("the choice") : 0;
        parseTarget(in, out);
        if (hasObservations) {
          in.nextToken();
        }
      }
      if (annotations == null) {
        return;
      }
      if (choice > Integer.MAX_VALUE) {
        throw new BadInput("choice " + choice + " is out of range");
      }
      if (hasChoices) {
        annotations.startChoice(first, (int) choice);
      }
      if (in.peek() != '#' && in.nextToken()) {
        annotations.startAction(first, in.token());
        annotations.startAction(out.size, null);
      }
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
      probabilities.parse(in, in.tokenStart, in.position, out);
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
        probabilities.parse(in, start, colon, out);
        in.peek();
        found = true;
      }
    }

    @Override
    public void complete(Block block) {
      if (sections.haveStarted()) {
        block.batch.clear();
        block.cursor.restart(block.cursor.end);
      } else if (fault != null) {
        throw fault;
      } else {
        if (declared < 0) {
          countStates(block.batch);
        }
        super.complete(block);
      }
      sections.read(block.cursor);
    }

    private void countStates(Batch batch) {
      for (int edge = 0; edge < batch.size; edge++) {
        largest = Math.max(largest, Math.max(batch.sources[edge], batch.targets[edge]));
      }
      reading.numberVertices(Math.max(largest + 1, reading.names().vertexCount()), 0);
    }
  }
}
