package io.graphtool.cli.command;

import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.report.Report;
import io.graphtool.core.EdgeList;
import io.graphtool.io.VertexNames;
import java.util.ArrayList;
import java.util.List;

/** The pairs of vertices that a file asks about, and the spelling of their answers. */
final class PairAnswers {
  /** Gives an answer as it is to be printed. */
  interface Answer {
    String spell(int source, int target);
  }

  /**
   * One thing that is asked about each pair.
   *
   * @param key its key in the JSON object of a pair
   * @param listKey heads its lines in a text. In JSON, that of the first question has all objects.
   */
  record Question(String key, String listKey, Answer answer) {}

  private final EdgeList pairs;
  private final VertexNames names;

  PairAnswers(InputFile file, VertexNames names) {
    this.pairs = file.readRaw(input -> input.pairs(names));
    this.names = names;
  }

  /** Adds a line for each question and pair, or in JSON an object for each pair. */
  void addTo(Report report, List<Question> questions) {
    for (Question question : report.isJson() ? questions.subList(0, 1) : questions) {
      List<String> items = new ArrayList<>();
      for (int pair = 0; pair < pairs.edgeCount(); pair++) {
        int source = pairs.source(pair);
        int target = pairs.target(pair);
        items.add(
            report.isJson() ? object(source, target, questions) : line(source, target, question));
      }
      report.addSpelled(question.listKey, report.spellList(items));
    }
  }

  private String line(int source, int target, Question question) {
    return String.join(
        " ",
        Report.word(names.nameOf(source)),
        Report.word(names.nameOf(target)),
        question.answer.spell(source, target));
  }

  private String object(int source, int target, List<Question> questions) {
    Report object =
        new Report(true)
            .addSpelled("source", Report.quote(names.nameOf(source)))
            .addSpelled("target", Report.quote(names.nameOf(target)));
    for (Question question : questions) {
      object.addSpelled(question.key, question.answer.spell(source, target));
    }
    return object.toString();
  }
}
