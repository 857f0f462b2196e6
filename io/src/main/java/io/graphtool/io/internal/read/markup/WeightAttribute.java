package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the attribute that holds the weights, and speaks up if the file turns out to lack it. */
final class WeightAttribute {
  private static final Set<String> LIKELY =
      Set.of("cost", "distance", "length", "value", "edge weight");

  private final Reading reading;
  private final String wanted;
  private boolean seen;
  private @Nullable String spelling;
  private @Nullable String otherSpelling;
  private @Nullable String otherNumber;

  WeightAttribute(Reading reading) {
    this.reading = reading;
    this.wanted = Objects.requireNonNullElse(reading.settings.namedWeight(), "weight");
  }

  String name() {
    return wanted;
  }

  /** Returns whether an attribute of an edge is its weight. */
  boolean matches(String name) {
    if (!wanted.equalsIgnoreCase(name) || !takes()) {
      return false;
    }
    if (spelling == null) {
      spelling = name;
    } else if (!spelling.equals(name)) {
      otherSpelling = name;
    }
    return true;
  }

  /** Notes that an edge has a weight, and returns whether weights are read at all. */
  boolean takes() {
    seen = !reading.settings.ignoresWeights();
    return seen;
  }

  /** Notes an attribute with numbers, which the user may have meant as weights. */
  void noteNumber(String name) {
    if (isBetterHint(name)) {
      otherNumber = name;
    }
  }

  /** Notes an attribute if this value of it is a number. */
  void noteIfNumber(String name, String value) {
    boolean digit = !value.isEmpty() && Numbers.isDigit(value.charAt(0));
    if (digit && !seen && isBetterHint(name) && Numbers.isNumber(value)) {
      otherNumber = name;
    }
  }

  private boolean isBetterHint(String name) {
    if (name.equals(otherNumber)) {
      return false;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (otherNumber == null) {
      return !lower.endsWith("id") && !lower.endsWith("key");
    }
    return LIKELY.contains(lower) && !LIKELY.contains(otherNumber.toLowerCase(Locale.ROOT));
  }

  void finish() {
    if (spelling != null && otherSpelling != null) {
      reading.warn(
          0,
          "the edges have both "
              + BadInput.quote(spelling)
              + " and "
              + BadInput.quote(otherSpelling)
              + "; rename the one that is not the weight");
    }
    if (!seen && reading.settings.namedWeight() != null) {
      throw new BadInput(
          "no edge has the attribute " + BadInput.quote(wanted),
          "give {} one that is there"
              + (otherNumber == null ? "" : ", such as " + BadInput.quote(otherNumber)),
          Remedy.of(WEIGHT));
    }
    if (!seen && otherNumber != null && reading.keepsWeights()) {
      reading.warnOfUnusedNumbers(0, otherNumber);
    }
  }
}
