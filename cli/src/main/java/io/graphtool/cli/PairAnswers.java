package io.graphtool.cli;

import io.graphtool.core.EdgeList;
import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.read.tables.PairsReader;
import io.graphtool.io.internal.text.JsonText;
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

  PairAnswers(InputFile file, VertexNames names, Terminal terminal) {
    this.pairs = file.readBytes(terminal, source -> PairsReader.read(source, names));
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
                  .addSpelled("source", JsonText.quote(source))
                  .addSpelled("target", JsonText.quote(target))
                  .addSpelled(answerKey, answer)
                  .toString()
              : word(source) + " " + word(target) + " " + answer);
    }
    report.addSpelled(key, answers.toString());
  }

  /** Quotes a name that could pass for two, or could steer the terminal. */
  private static String word(String name) {
    boolean plain = !name.isEmpty() && name.chars().allMatch(c -> c > ' ' && c != '"');
    return plain ? name : JsonText.quote(name);
  }
}
