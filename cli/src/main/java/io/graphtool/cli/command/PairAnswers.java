package io.graphtool.cli.command;

import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.report.Report;
import io.graphtool.core.EdgeList;
import io.graphtool.io.VertexNames;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The pairs of vertices that a file asks about, and the spelling of their answers. */
final class PairAnswers {
  /** Gives a number, a boolean, or null if there is no answer. */
  interface Question {
    @Nullable Object ask(int source, int target);
  }

  private final EdgeList pairs;
  private final VertexNames names;

  PairAnswers(InputFile file, VertexNames names) {
    this.pairs = file.readRaw(input -> input.pairs(names));
    this.names = names;
  }

  /** Adds a line for each pair, or in JSON an object that has the answer under its own key. */
  void addTo(Report report, String key, String answerKey, Question question) {
    StringJoiner answers =
        report.isJson()
            ? new StringJoiner(", ", "[", "]")
            : new StringJoiner("\n").setEmptyValue("(none)");
    for (int pair = 0; pair < pairs.edgeCount(); pair++) {
      String source = names.nameOf(pairs.source(pair));
      String target = names.nameOf(pairs.target(pair));
      String answer = report.spell(question.ask(pairs.source(pair), pairs.target(pair)));
      answers.add(
          report.isJson()
              ? new Report(true)
                  .addSpelled("source", Report.quote(source))
                  .addSpelled("target", Report.quote(target))
                  .addSpelled(answerKey, answer)
                  .toString()
              : Report.word(source) + " " + Report.word(target) + " " + answer);
    }
    report.addSpelled(key, answers.toString());
  }
}
