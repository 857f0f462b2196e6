package io.graphtool.io;

import io.graphtool.io.internal.text.JsonText;
import java.util.ArrayList;
import java.util.List;

/**
 * An option that an error or a warning points to. A program with options of its own can word it in
 * their terms; see {@link Diagnostic#message}. Immutable and thread-safe.
 *
 * @param option the method to call
 * @param arguments what to pass to it, or nothing if it takes nothing or the choice is the user's
 */
public record Remedy(Option option, List<Object> arguments) {
  /** The methods of {@link ReadOptions} and {@link GraphWriter}. Later releases may add more. */
  public enum Option {
    /** {@link ReadOptions#withFormat}. */
    FORMAT("ReadOptions.withFormat"),
    /** {@link ReadOptions#withDirected}. */
    DIRECTED("ReadOptions.withDirected"),
    /** {@link ReadOptions#withWeight}. */
    WEIGHT("ReadOptions.withWeight"),
    /** {@link ReadOptions#withEndColumns}. */
    END_COLUMNS("ReadOptions.withEndColumns"),
    /** {@link ReadOptions#withCoordinateColumns}. */
    COORDINATE_COLUMNS("ReadOptions.withCoordinateColumns"),
    /** {@link ReadOptions#withNameColumn}. */
    NAME_COLUMN("ReadOptions.withNameColumn"),
    /** {@link ReadOptions#withHeader}. */
    HEADER("ReadOptions.withHeader"),
    /** {@link ReadOptions#withDecimalComma}. */
    DECIMAL_COMMA("ReadOptions.withDecimalComma"),
    /** {@link ReadOptions#withEncoding}. */
    ENCODING("ReadOptions.withEncoding"),
    /** {@link ReadOptions#withSheet}. */
    SHEET("ReadOptions.withSheet"),
    /** {@link ReadOptions#withLenientCounts}. */
    LENIENT_COUNTS("ReadOptions.withLenientCounts"),
    /** {@link ReadOptions#withoutZeroEdges}. */
    DROP_ZEROS("ReadOptions.withoutZeroEdges"),
    /** {@link ReadOptions#withZeroEdges}. */
    KEEP_ZEROS("ReadOptions.withZeroEdges"),
    /** {@link ReadOptions#withKeptColumns}. */
    KEPT_COLUMNS("ReadOptions.withKeptColumns"),
    /** {@link GraphWriter#withoutFormulaGuard}. */
    NO_FORMULA_GUARD("GraphWriter.withoutFormulaGuard"),
    /** No option, but another way to read the file: as a table of points. */
    POINTS("PointFiles.read");

    private final String method;

    Option(String method) {
      this.method = method;
    }
  }

  /** Copies the arguments. */
  public Remedy {
    arguments = List.copyOf(arguments);
  }

  /** Returns the remedy of calling an option's method with these arguments. */
  public static Remedy of(Option option, Object... arguments) {
    return new Remedy(option, List.of(arguments));
  }

  /** Returns the call as Java spells it, such as {@code ReadOptions.withHeader(true)}. */
  @Override
  public String toString() {
    List<String> spelled = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof String text) {
        spelled.add(JsonText.quote(text));
      } else {
        spelled.add(argument instanceof Enum<?> constant ? constant.name() : argument.toString());
      }
    }
    String call = spelled.isEmpty() ? "" : "(" + String.join(", ", spelled) + ")";
    return option.method + call;
  }
}
