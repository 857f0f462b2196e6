package io.graphtool.cli.report;

import io.graphtool.cli.adapter.IoInternals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The facts that a command prints, as aligned lines or as one JSON object. */
public final class Report {
  private record Fact(String key, String value) {}

  private static final int TIMING_COLUMNS = 20;

  /** From here on, Java prints a double with an exponent, which JavaScript does only from 1e21. */
  private static final double LEAST_JAVA_EXPONENT = 1e7;

  private static final double LEAST_EXPONENT = 1e21;

  private final boolean json;
  private final List<Fact> facts = new ArrayList<>();

  public Report(boolean json) {
    this.json = json;
  }

  public boolean isJson() {
    return json;
  }

  public Report add(String key, Number value) {
    return addSpelled(key, spell(value));
  }

  public Report add(String key, boolean value) {
    return addSpelled(key, spell(value));
  }

  /** Adds a value as it is to be printed: JSON if this report is, or else any lines of text. */
  public Report addSpelled(String key, String value) {
    facts.add(new Fact(key, value));
    return this;
  }

  /** Spells a number, a boolean or null. JSON has no infinity, so there that is a string. */
  public String spell(@Nullable Object value) {
    if (value instanceof Boolean truth && !json) {
      return truth ? "yes" : "no";
    } else if (value instanceof Double real && !Double.isFinite(real)) {
      return json ? "\"" + real + "\"" : real.toString();
    } else if (value instanceof Double real
        && Math.abs(real) >= LEAST_JAVA_EXPONENT
        && Math.abs(real) < LEAST_EXPONENT) {
      return BigDecimal.valueOf(real).toPlainString();
    }
    return value == null && !json ? "none" : String.valueOf(value);
  }

  /** Spells a name from a file, as a JSON string or as a {@link #word}. */
  public String spellName(String name) {
    return json ? quote(name) : word(name);
  }

  /** Joins items that are spelled already: to a JSON array, or with a line for each. */
  public String spellList(List<String> items) {
    if (json) {
      return "[" + String.join(", ", items) + "]";
    }
    return items.isEmpty() ? "(none)" : String.join("\n", items);
  }

  /** Returns a JSON string. It also keeps a user's text from steering the terminal. */
  public static String quote(String text) {
    return IoInternals.jsonString(text);
  }

  /** Spells a name for a line of text. It is quoted if it could pass for two, or is not visible. */
  public static String word(String name) {
    boolean plain = !name.isEmpty();
    for (int at = 0; at < name.length(); at++) {
      plain &= name.charAt(at) > ' ' && name.charAt(at) != '"';
    }
    return plain ? name : quote(name);
  }

  /** Returns a JSON array of what {@code spelling} makes of the items, such as other reports. */
  public static <T> String array(List<T> items, Function<T, Object> spelling) {
    StringJoiner array = new StringJoiner(", ", "[", "]");
    for (T item : items) {
      array.add(spelling.apply(item).toString());
    }
    return array.toString();
  }

  /** Returns a line of {@code --stats}, without the format string that would slow the start. */
  public static String timing(String phase, long nanos) {
    long millis = (nanos + 500_000) / 1_000_000;
    String seconds = millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
    int padding = Math.max(TIMING_COLUMNS - phase.length() - seconds.length(), 1);
    return phase + " ".repeat(padding) + seconds + " s";
  }

  /** Returns the whole report, with no line end after it. */
  @Override
  public String toString() {
    return json ? toJson() : toText();
  }

  private String toJson() {
    StringJoiner object = new StringJoiner(", ", "{", "}");
    for (Fact fact : facts) {
      object.add("\"" + fact.key + "\": " + fact.value);
    }
    return object.toString();
  }

  private String toText() {
    int column = 0;
    for (Fact fact : facts) {
      column = Math.max(column, label(fact.key).length() + 2);
    }
    StringJoiner lines = new StringJoiner("\n");
    for (Fact fact : facts) {
      String label = label(fact.key);
      String value = fact.value.replace("\n", "\n" + " ".repeat(column));
      lines.add(label + " ".repeat(column - label.length()) + value);
    }
    return lines.toString();
  }

  /** Turns {@code forestEdges} into {@code forest edges}. */
  private static String label(String key) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char letter = key.charAt(i);
      words.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
    }
    return words.toString();
  }
}
