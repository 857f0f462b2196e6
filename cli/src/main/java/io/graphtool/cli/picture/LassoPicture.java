package io.graphtool.cli.picture;

import io.graphtool.cli.adapter.Transition;
import io.graphtool.cli.adapter.Transition.State;
import io.graphtool.cli.picture.Picture.Anchor;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An accepting run from top to bottom: the prefix, and the cycle with its arrow back up. */
public final class LassoPicture {
  private static final int MOST_STEPS = 24;
  private static final int STEPS_AT_AN_END = 3;
  private static final int LONGEST_LABEL = 60;
  private static final int ROW = 62;
  private static final int PILL = 26;
  private static final int ENTRY = 36;
  private static final int LOOP = 44;

  private final List<Transition> steps;
  private final int cycleStart;
  private final Picture picture;
  private final BitSet shown = new BitSet();

  private LassoPicture(List<Transition> prefix, List<Transition> cycle, Picture picture) {
    this.steps = Stream.concat(prefix.stream(), cycle.stream()).toList();
    this.cycleStart = prefix.size();
    this.picture = picture;
  }

  /**
   * Draws a lasso, or if the cycle has no edge says that there is none.
   *
   * @param subject which automaton it is
   */
  public static Picture of(
      String title, String subject, List<Transition> prefix, List<Transition> cycle) {
    Picture picture = new Picture(title);
    picture.note(Captions.shorten(subject, LONGEST_LABEL + 10));
    if (cycle.isEmpty()) {
      return picture.note("No accepting cycle can be reached, so there is no lasso to draw.");
    }
    picture.key(
        Palette.tint(Palette.BLUE),
        Palette.BLUE,
        "prefix: " + Captions.count(prefix.size(), "step"));
    picture.key(
        Palette.tint(Palette.ORANGE),
        Palette.ORANGE,
        "cycle: " + Captions.count(cycle.size(), "step"));
    picture.note("Each step shows the propositions that are true, and its acceptance sets.");
    LassoPicture lasso = new LassoPicture(prefix, cycle, picture);
    lasso.choose();
    lasso.draw();
    return picture;
  }

  private void choose() {
    if (steps.size() <= MOST_STEPS) {
      shown.set(0, steps.size());
      return;
    }
    for (int end : new int[] {0, cycleStart, steps.size()}) {
      shown.set(Math.max(0, end - STEPS_AT_AN_END), Math.min(steps.size(), end + STEPS_AT_AN_END));
    }
    Set<Integer> seen = new HashSet<>();
    for (int step = cycleStart; step < steps.size(); step++) {
      if (seen.addAll(steps.get(step).sets()) && shown.cardinality() < MOST_STEPS) {
        shown.set(step);
      }
    }
    picture.note(
        "Summary: %s of %s, with the cycle's first in each set."
            .formatted(shown.cardinality(), Captions.count(steps.size(), "step")));
  }

  private void draw() {
    double widest = 0;
    for (int step = 0; step < steps.size(); step = next(step)) {
      widest = Math.max(widest, width(steps.get(step).from()));
    }
    double x = LOOP + widest / 2;
    double y = ENTRY;
    double cycleTop = y;
    picture.arrow(new SvgPath().move(x, 0), x, 0, x, y - PILL / 2.0, colour(0));
    for (int step = 0; step < steps.size(); step = next(step), y += ROW) {
      cycleTop = step == cycleStart ? y : cycleTop;
      drawState(step, x, y);
      drawStep(step, x, y, cycleTop);
    }
  }

  /** Returns the next state with a row: one at either end of a step that is shown. */
  private int next(int step) {
    return shown.get(step) ? step + 1 : shown.nextSetBit(step);
  }

  private void drawState(int step, double x, double y) {
    State state = steps.get(step).from();
    double wide = width(state);
    String colour = colour(step);
    picture.group(
        step < cycleStart ? "state prefix" : "state cycle",
        name(state),
        () -> {
          picture.box(
              x - wide / 2, y - PILL / 2.0, wide, PILL, PILL / 2.0, Palette.tint(colour), colour);
          picture.text(
              x, y, Anchor.MIDDLE, Palette.INK, Captions.shorten(name(state), LONGEST_LABEL));
        });
    picture.cover(x + wide / 2, y);
  }

  private void drawStep(int step, double x, double y, double cycleTop) {
    SvgPath path = new SvgPath().move(x, y + PILL / 2.0);
    double end = y + ROW - PILL / 2.0;
    if (!shown.get(step)) {
      picture.dashes(path.line(x, end), colour(step));
      String gap = Captions.count(next(step) - step, "step") + " left out";
      label(x + 12, y + ROW / 2.0, Palette.MUTED, gap);
      return;
    }
    if (step < steps.size() - 1) {
      picture.arrow(path, x, y, x, end, colour(step));
    } else {
      path.add('V', end - 12).add('q', 0, 12, -12, 12).add('H', 13).add('q', -12, 0, -12, -12);
      path.add('V', cycleTop + 12).add('q', 0, -12, 12, -12);
      double tip = x - width(steps.get(cycleStart).from()) / 2;
      picture.arrow(path, 0, cycleTop, tip, cycleTop, colour(step));
      picture.cover(x, end + 2);
    }
    Transition edge = steps.get(step);
    String letter = braces(edge.letter());
    String sets = "sets " + braces(edge.sets());
    picture.group(
        "step",
        letter + ", " + sets,
        () -> {
          double right = label(x + 12, y + ROW / 2.0, Palette.INK, letter);
          if (!edge.sets().isEmpty()) {
            label(right + 10, y + ROW / 2.0, Palette.SERIES.get(2), sets);
          }
        });
  }

  /** Returns where the label ends. */
  private double label(double x, double y, String colour, String text) {
    String label = Captions.shorten(text, LONGEST_LABEL);
    double right = x + Captions.width(label, Picture.FONT);
    picture.text(x, y, Anchor.START, colour, label);
    picture.cover(right, y);
    return right;
  }

  private String colour(int step) {
    return step < cycleStart ? Palette.BLUE : Palette.ORANGE;
  }

  private static double width(State state) {
    return Math.max(
        40, Captions.width(Captions.shorten(name(state), LONGEST_LABEL), Picture.FONT) + 24);
  }

  private static String name(State state) {
    return state.number() + (state.name() == null ? "" : ": " + state.name());
  }

  private static String braces(List<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
  }
}
