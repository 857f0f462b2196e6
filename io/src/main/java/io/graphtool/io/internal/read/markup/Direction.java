package io.graphtool.io.internal.read.markup;

import java.util.Locale;

/** What an attribute of an edge or a graph says about direction. */
enum Direction {
  DIRECTED,
  UNDIRECTED,
  /** The attribute is about direction, but its value is none that we know. */
  UNKNOWN,
  /** The attribute is about something else. */
  UNSTATED;

  static Direction statedBy(String name, String value) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "directed", "isdirected", "is_directed" -> ofFlag(value, DIRECTED, UNDIRECTED);
      case "undirected", "isundirected", "is_undirected" -> ofFlag(value, UNDIRECTED, DIRECTED);
      case "bidirectional" -> ofFlag(value, UNDIRECTED, UNSTATED);
      case "direction", "edgedefault" -> ofWord(value, UNKNOWN);
      case "type" -> ofWord(value, UNSTATED);
      default -> UNSTATED;
    };
  }

  private static Direction ofFlag(String value, Direction ifTrue, Direction ifFalse) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "1.0" -> ifTrue;
      case "false", "no", "0", "0.0" -> ifFalse;
      default -> ofWord(value, UNKNOWN);
    };
  }

  private static Direction ofWord(String value, Direction otherwise) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "" -> UNSTATED;
      case "directed", "forward" -> DIRECTED;
      case "undirected", "mutual", "both", "bidirectional" -> UNDIRECTED;
      default -> otherwise;
    };
  }

  static Direction of(boolean undirected) {
    return undirected ? UNDIRECTED : DIRECTED;
  }

  boolean isKnown() {
    return this == DIRECTED || this == UNDIRECTED;
  }
}
