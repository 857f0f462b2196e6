package io.graphtool.cli.command;

import io.graphtool.cli.adapter.Transition;
import io.graphtool.cli.adapter.Transition.State;
import io.graphtool.cli.picture.LassoPicture;
import io.graphtool.cli.picture.Picture;
import io.graphtool.cli.report.Report;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code check} found of one automaton: a lasso, or no edges at all if there is none.
 *
 * @param line where the automaton starts
 */
record Verdict(
    Question question,
    long line,
    @Nullable String name,
    List<Transition> prefix,
    List<Transition> cycle) {
  /** What was asked. The answer is yes if there is no lasso. */
  enum Question {
    EMPTY,
    HOLDS
  }

  boolean isEmpty() {
    return cycle.isEmpty();
  }

  /** Returns the first verdict with a lasso, or else the first. */
  static Verdict decisive(List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      if (!verdict.isEmpty()) {
        return verdict;
      }
    }
    return verdicts.get(0);
  }

  static String toText(List<Verdict> verdicts) {
    StringJoiner text = new StringJoiner("\n\n");
    for (Verdict verdict : verdicts) {
      text.add(verdict.report(false, verdicts.size() > 1).toString());
    }
    return text.toString();
  }

  /** Several automata still make one object, whose usual keys are those of the decisive one. */
  static String toJson(List<Verdict> verdicts) {
    Report report = decisive(verdicts).report(true, false);
    if (verdicts.size() > 1) {
      report.addSpelled("automata", Report.array(verdicts, one -> one.report(true, true)));
    }
    return report.toString();
  }

  Picture toPicture() {
    String where = " at line " + line + (name == null ? "" : ": " + name);
    return question == Question.EMPTY
        ? LassoPicture.of(
            isEmpty() ? "The language is empty" : "Accepting run",
            "The automaton" + where,
            prefix,
            cycle)
        : LassoPicture.of(
            isEmpty() ? "The formula holds" : "Counterexample",
            "The system" + where,
            prefix,
            cycle);
  }

  private Report report(boolean json, boolean oneOfSeveral) {
    Report report = new Report(json);
    if (oneOfSeveral) {
      report.add("line", line);
      if (name != null) {
        report.addSpelled("name", Report.quote(name));
      }
    }
    report.add(question == Question.EMPTY ? "empty" : "holds", isEmpty());
    if (isEmpty()) {
      return report;
    } else if (!json) {
      return report.addSpelled("prefix", lines(prefix)).addSpelled("cycle", lines(cycle));
    }
    return report
        .addSpelled("prefix", Report.array(prefix, edge -> edge.from().number()))
        .addSpelled("cycle", Report.array(cycle, edge -> edge.from().number()))
        .addSpelled("prefixEdges", Report.array(prefix, Verdict::json))
        .addSpelled("cycleEdges", Report.array(cycle, Verdict::json));
  }

  private static String lines(List<Transition> edges) {
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("(none)");
    for (Transition edge : edges) {
      String sets = edge.sets().isEmpty() ? "" : "  sets " + braces(edge.sets(), set -> set);
      String note = edge.isStuttering() ? "  (stutters)" : "";
      String letter = braces(edge.letter(), Report::quote);
      lines.add(text(edge.from()) + " -> " + text(edge.to()) + "  on " + letter + sets + note);
    }
    return lines.toString();
  }

  private static String text(State state) {
    return state.number() + (state.name() == null ? "" : " " + Report.quote(state.name()));
  }

  private static Report json(Transition edge) {
    return new Report(true)
        .add("from", edge.from().number())
        .add("to", edge.to().number())
        .add("edge", edge.index())
        .addSpelled("letter", Report.array(edge.letter(), Report::quote))
        .addSpelled("sets", Report.array(edge.sets(), set -> set));
  }

  private static <T> String braces(List<T> items, Function<T, Object> spelling) {
    String array = Report.array(items, spelling);
    return "{" + array.substring(1, array.length() - 1) + "}";
  }
}
