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
    FORMAT("withFormat"),
    /** {@link ReadOptions#withDirected}. */
    DIRECTED("withDirected"),
    /** {@link ReadOptions#withWeight}. */
    WEIGHT("withWeight"),
    /** {@link ReadOptions#withEndColumns}. */
    END_COLUMNS("withEndColumns"),
    /** {@link ReadOptions#withHeader}. */
    HEADER("withHeader"),
    /** {@link ReadOptions#withDecimalComma}. */
    DECIMAL_COMMA("withDecimalComma"),
    /** {@link ReadOptions#withEncoding}. */
    ENCODING("withEncoding"),
    /** {@link ReadOptions#withLenientCounts}. */
    LENIENT_COUNTS("withLenientCounts"),
    /** {@link ReadOptions#withoutZeroEdges}. */
    DROP_ZEROS("withoutZeroEdges"),
    /** {@link ReadOptions#withZeroEdges}. */
    KEEP_ZEROS("withZeroEdges"),
    /** {@link ReadOptions#withKeptColumns}. */
    KEPT_COLUMNS("withKeptColumns"),
    /** {@link GraphWriter#withoutFormulaGuard}. */
    NO_FORMULA_GUARD("withoutFormulaGuard");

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
    return (option == Option.NO_FORMULA_GUARD ? "GraphWriter." : "ReadOptions.")
        + option.method
        + call;
  }
}
