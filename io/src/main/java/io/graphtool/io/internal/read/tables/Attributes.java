package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes weights from NetworkX's dictionaries, such as {@code {'weight': 2}}. Thread-safe. */
final class Attributes {
  private final Reading reading;
  private final Pattern weightEntry;
  private volatile boolean sawWeight;

  Attributes(Reading reading) {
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
      Numbers.parse(entry.group(1), into, edge);
    }
  }

  /** If no edge had a weight, refuses the key that the user gave, or points to another number. */
  void checkWhole(Row firstEdge, long lastLine) {
    String named = reading.settings.namedWeight();
    if (sawWeight) {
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
