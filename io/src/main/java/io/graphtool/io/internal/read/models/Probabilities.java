package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.math.BigDecimal;
import java.math.MathContext;

/** The weights of probabilistic models: decimals, fractions, and those that are no one number. */
final class Probabilities {
  private static final int LONGEST_FRACTION = 10_000;

  private Probabilities() {}

  /**
   * Parses a piece of a line into an edge's weight. An interval is no weight, and nor is a function
   * of the model's parameters; but the edge is there, for those who need no weights.
   */
  static void parse(Cursor in, int from, int to, Batch out, Reading reading, boolean parametric) {
    int edge = out.size - 1;
    if (reading.settings.ignoresWeights()
        || Numbers.parsePlain(in.bytes, from, (byte) '.', out.weights, edge) == to) {
      return;
    }
    String text = Bytes.text(in.bytes, from, to).strip();
    int slash = text.indexOf('/');
    if (slash > 0 && isInteger(text.substring(0, slash)) && isInteger(text.substring(slash + 1))) {
      BigDecimal denominator = new BigDecimal(text.substring(slash + 1));
      if (denominator.signum() == 0) {
        throw new BadInput("the weight " + BadInput.quote(text) + " divides by zero");
      }
      BigDecimal numerator = new BigDecimal(text.substring(0, slash));
      out.weights.setDouble(
          edge, numerator.divide(denominator, MathContext.DECIMAL128).doubleValue());
    } else if (reading.keepsWeights() || !(parametric || text.startsWith("["))) {
      Numbers.parse(text, out.weights, edge);
    }
  }

  private static boolean isInteger(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_FRACTION
        && text.chars().allMatch(Numbers::isDigit);
  }
}
