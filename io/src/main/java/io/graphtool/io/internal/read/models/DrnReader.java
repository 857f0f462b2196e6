package io.graphtool.io.internal.read.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Digits;
import io.graphtool.io.internal.scan.FastRows;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads Storm's direct encoding: {@code @} headers, and after {@code @model} a line for each state,
 * below it one for each action, and below that {@code TARGET : WEIGHT}.
 */
public final class DrnReader {
  private static final long SPACED_COLON = ' ' | ':' << 8 | ' ' << 16;

  /** Many short calls get compiled sooner than one long loop does. */
  private static final int LINES_A_CALL = 32;

  private final Reading reading;
  private final Lines lines;
  private final TransitionLines.Shared shared;

  /** The values that weights of the form {@code $name} stand for. */
  private final Map<String, String> placeholders = new HashMap<>();

  private boolean parametric;
  private int stateCount = -1;
  private long declaredChoices = -1;
  private long statesFound;
  private long choicesFound;

  /** The model is null if only the graph is asked for. */
  public DrnReader(Reading reading, Lines lines, @Nullable ModelBuilder model) {
    this.reading = reading;
    this.lines = lines;
    shared = new TransitionLines.Shared(reading, model);
  }

  public void read() {
    readHeader();
    if (lines.skipComments("/")
        && !lines.cursor().rest().toLowerCase(Locale.ROOT).startsWith("state")) {
      throw new BadInput("the model does not start with a state");
    }
    Probabilities probabilities = new Probabilities(reading, parametric);
    lines.parseBodyWith(() -> new States(probabilities));
    probabilities.warnOfUncertainTransitions();
    reading.checkCount("states", stateCount, statesFound, lines.lastLineNumber());
    if (declaredChoices >= 0 && choicesFound > 0) {
      reading.checkCount("choices", declaredChoices, choicesFound, lines.lastLineNumber());
    }
  }

  private void readHeader() {
    Cursor in = lines.cursor();
    for (String section = ""; !section.equals("@model"); in.skipLine()) {
      if (!lines.skipComments("/")) {
        throw new BadInput("the file ends before '@model'", BadInput.FETCH_AGAIN)
            .at(lines.lastLineNumber());
      }
      if (in.peek() == '@') {
        section = in.word();
        if (section.equals("@type:") && shared.model != null) {
          shared.model.setKind(in.word());
          shared.model.expectOwnLabels();
        }
      } else {
        readHeaderValue(section, in);
      }
    }
    if (stateCount < 0) {
      throw new BadInput("'@nr_states' is missing", "put it before '@model'")
          .at(lines.lastLineNumber());
    }
  }

  private void readHeaderValue(String section, Cursor in) {
    switch (section) {
      case "@nr_states" -> stateCount = reading.numberVertices(in.count("the number of states"), 0);
      case "@nr_choices" -> declaredChoices = in.count("the number of choices");
      case "@parameters" -> parametric = true;
      case "@placeholders" -> {
        String[] definition = in.rest().split(":", 2);
        placeholders.put(definition[0].strip(), definition[definition.length - 1].strip());
      }
      default -> {}
    }
  }

  /** Returns null for a choice that Storm has only numbered, or marked as having no name. */
  private static @Nullable String actionName(Cursor in) {
    if (Numbers.isDigit(in.peek()) || in.peek() == '[' || !in.nextToken()) {
      return null;
    }
    return in.token().equals("__NOLABEL__") ? null : in.token();
  }

  /** Brackets nest where the rewards are intervals. */
  private static void skipBrackets(Cursor in, char opening, char closing) {
    for (int depth = in.take(opening) ? 1 : 0; depth > 0; in.position++) {
      if (in.atLineEnd()) {
        throw Cursor.missing("its '" + closing + "'");
      }
      depth += in.peek() == opening ? 1 : in.peek() == closing ? -1 : 0;
    }
  }

  private final class States extends TransitionLines {
    private final Probabilities probabilities;
    private int states;
    private int choices;

    States(Probabilities probabilities) {
      super(shared);
      this.probabilities = probabilities;
    }

    @Override
    boolean parseLine(Cursor in, Batch out) {
      if (scanPlainTransitions(in, out)) {
        return true;
      }
      if (Numbers.isDigit(in.peek())) {
        parseTransition(in, out);
      } else if (in.take("state")) {
        state = in.vertex(0, stateCount);
        states++;
        if (annotations != null) {
          annotations.startAction(out.size, null);
          parseStateDetails(in, annotations);
        }
      } else if (in.take("action")) {
        choices++;
        if (annotations != null) {
          annotations.startChoice(out.size, Annotations.UNNUMBERED);
          annotations.startAction(out.size, actionName(in));
        }
      } else if (!in.atLineEnd() && in.peek() != '/') {
        throw new BadInput(
            "expected a state, an action or a transition, not " + BadInput.quote(in.rest()));
      }
      in.skipLine();
      return true;
    }

    /** Reads {@code !RATE {OBSERVATION} [REWARDS] LABEL...}, each part of which may be absent. */
    private void parseStateDetails(Cursor in, Annotations found) {
      if (in.take('!') && in.nextToken() && !Probabilities.isZero(in.token())) {
        found.timedStates.add(state);
      }
      skipBrackets(in, '{', '}');
      skipBrackets(in, '[', ']');
      while (!in.atLineEnd()) {
        found.label(state, LabelLines.name(in));
      }
    }

    /** Reads some lines as Storm writes them, and returns whether there were any. */
    private boolean scanPlainTransitions(Cursor in, Batch out) {
      out.reserve(LINES_A_CALL);
      byte[] bytes = in.bytes;
      int position = in.position;
      int count = 0;
      for (int next;
          count < LINES_A_CALL
              && (next = plainTransition(bytes, position, out, out.size + count)) >= 0;
          count++) {
        position = next;
      }
      in.position = position;
      in.line += count;
      out.size += count;
      return count > 0;
    }

    /** Returns where the next line starts, or -1 if this one is anything else. */
    private int plainTransition(byte[] bytes, int start, Batch out, int edge) {
      if (bytes[start] != '\t' || bytes[start + 1] != '\t') {
        return -1;
      }
      int at = start + 2;
      int length = Digits.length(bytes, at);
      if (length == 0 || Bytes.partialWord(bytes, at + length, 3) != SPACED_COLON) {
        return -1;
      }
      long target = Digits.value(bytes, at, length);
      int end = Numbers.parsePlain(bytes, at + length + 3, (byte) '.', out.weights, edge);
      out.sources[edge] = state;
      out.targets[edge] = (int) target;
      return target >= stateCount || end < 0 ? -1 : FastRows.nextLine(bytes, end);
    }

    private void parseTransition(Cursor in, Batch out) {
      out.add(state, Cursor.checkVertex(in.digits("the state"), 0, stateCount));
      if (!in.take(':') || in.atLineEnd()) {
        throw Cursor.missing("':' and the probability or rate");
      }
      Cursor value = in;
      if (in.peek() == '$' && placeholders.containsKey(in.rest())) {
        byte[] text = placeholders.get(in.rest()).getBytes(UTF_8);
        value = Cursor.over(text, 0, text.length);
      }
      probabilities.parse(value, value.position, value.lineEnd(), out);
    }

    @Override
    public void complete(Block block) {
      super.complete(block);
      statesFound += states;
      choicesFound += choices;
      states = 0;
      choices = 0;
    }
  }
}
