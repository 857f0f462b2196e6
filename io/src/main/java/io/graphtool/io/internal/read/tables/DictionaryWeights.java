package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes weights from NetworkX's dictionaries, such as {@code {'weight': 2}}. Thread-safe. */
final class DictionaryWeights {
  private final Reading reading;
  private final Pattern weightEntry;
  private volatile boolean sawWeight;
  private volatile boolean sawNone;

  DictionaryWeights(Reading reading) {
    this.reading = reading;
    String key =
        Pattern.quote(Objects.requireNonNullElse(reading.settings.namedWeight(), "weight"));
    weightEntry =
        Pattern.compile("[{ ,]['\"](?i:" + key + ")['\"]: *(?:np\\.\\w+\\()?['\"]?([^,})'\"]*)");
  }

  void parseWeight(String dictionary, WeightColumn into, int edge) {
    if (!dictionary.startsWith("{") || !dictionary.endsWith("}")) {
      throw new BadInput("the attributes " + BadInput.quote(dictionary) + " are not in braces");
    }
    Matcher entry = weightEntry.matcher(dictionary);
    if (entry.find()) {
      sawWeight = true;
      if (reading.needsValues()) {
        Numbers.parse(entry.group(1), into, edge);
      }
    } else {
      sawNone = true;
    }
  }

  boolean holdsMoreThanWeights(List<Row> rows) {
    for (Row row : rows) {
      String dictionary =
          String.join(" ", row.cells().subList(Math.min(2, row.width()), row.width()));
      if (weightEntry.matcher(dictionary).replaceFirst("").contains(":")) {
        return true;
      }
    }
    return false;
  }

  /** If no edge had a weight, refuses the key that the user gave, or points to another number. */
  void checkWhole(Row firstEdge, long lastLine) {
    String named = reading.settings.namedWeight();
    if (sawWeight) {
      reading.describe("weights", "the entry " + BadInput.quote(named == null ? "weight" : named));
      if (sawNone && reading.keepsWeights()) {
        reading.warn(0, "some edges have no weight, and weigh 1");
      }
      return;
    }
    if (named != null) {
      throw new BadInput(
              "no edge has " + BadInput.quote(named),
              "give {} a key that is there",
              Remedy.of(WEIGHT))
          .at(lastLine);
    }
    Matcher entry =
        Pattern.compile("'([^']++)': *+(?:np\\.\\w++\\()?-?\\d")
            .matcher(String.join(" ", firstEdge.cells()));
    if (reading.keepsWeights() && entry.find()) {
      reading.warnOfUnusedNumbers(firstEdge.line(), entry.group(1));
    }
  }
}
