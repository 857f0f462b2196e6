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

  private final Reading reading;
  private final boolean parametric;

  /** Any parsing thread may set it. */
  private volatile boolean sawIntervalFromZero;

  Probabilities(Reading reading, boolean parametric) {
    this.reading = reading;
    this.parametric = parametric;
  }

  /**
   * Parses a piece of a line into the weight of the batch's last edge. Even if weights are not
   * kept, a 0 has to be told from the rest. An interval is no weight, and nor is a function of the
   * model's parameters; but the edge is there for those who need no weights, with NaN in its place.
   */
  void parse(Cursor in, int from, int to, Batch out) {
    int edge = out.size - 1;
    if (Numbers.parsePlain(in.bytes, from, (byte) '.', out.weights, edge) == to) {
      return;
    }
    String text = Bytes.text(in.bytes, from, to).strip();
    try {
      if (text.startsWith("[") && !reading.keepsWeights()) {
        parseInterval(text, out);
      } else {
        parseNumber(text, out);
      }
    } catch (BadInput notANumber) {
      if (reading.keepsWeights() || !(parametric || reading.settings.ignoresWeights())) {
        throw notANumber;
      }
      out.weights.setDouble(edge, Double.NaN);
    }
  }

  /** Only {@code [0,0]} is no transition. */
  private void parseInterval(String text, Batch out) {
    int comma = text.indexOf(',');
    boolean fromZero = comma > 0 && isZero(text.substring(1, comma));
    boolean toZero = fromZero && isZero(text.substring(comma + 1).replace(']', ' '));
    if (fromZero && !toZero) {
      sawIntervalFromZero = true;
    }
    out.weights.setDouble(out.size - 1, toZero ? 0 : Double.NaN);
  }

  static boolean isZero(String number) {
    String digits = number.strip();
    return !digits.isEmpty() && digits.replace('.', '0').chars().allMatch(digit -> digit == '0');
  }

  private static void parseNumber(String text, Batch out) {
    int edge = out.size - 1;
    int slash = text.indexOf('/');
    if (slash <= 0
        || !isInteger(text.substring(0, slash))
        || !isInteger(text.substring(slash + 1))) {
      Numbers.parse(text, out.weights, edge);
      return;
    }
    BigDecimal denominator = new BigDecimal(text.substring(slash + 1));
    if (denominator.signum() == 0) {
      throw new BadInput("the weight " + BadInput.quote(text) + " divides by zero");
    }
    BigDecimal numerator = new BigDecimal(text.substring(0, slash));
    double nearest = numerator.divide(denominator, MathContext.DECIMAL128).doubleValue();
    // An exact model may have chances below any double, and those are transitions all the same.
    out.weights.setDouble(edge, numerator.signum() == 0 ? 0 : Math.max(nearest, Double.MIN_VALUE));
  }

  private static boolean isInteger(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_FRACTION
        && text.chars().allMatch(Numbers::isDigit);
  }

  /** Call it at the end of the file. */
  void warnOfUncertainTransitions() {
    if (sawIntervalFromZero) {
      reading.warn(0, "some intervals of probabilities start at 0, and were taken for transitions");
    }
  }
}
