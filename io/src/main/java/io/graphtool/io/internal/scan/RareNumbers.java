package io.graphtool.io.internal.scan;

import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.source.BadInput;
import java.util.Locale;
import java.util.regex.Pattern;

/** The spellings of numbers that need no speed, and the reasons for refusing one. */
final class RareNumbers {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([ed][+-]?[0-9]++)?");
  private static final Pattern INFINITY = Pattern.compile("[+-]?inf(inity)?");
  private static final Pattern NAN = Pattern.compile("[+-]?nan");

  private RareNumbers() {}

  static void parse(String text, WeightColumn into, int index) {
    String number = normalise(text);
    if (INTEGER.matcher(number).matches()) {
      if (isHugeInteger(number)) {
        throw refuse(text, "overflows 64 bits", "scale the weights down, or write it as a decimal");
      }
      into.setLong(index, Long.parseLong(number));
    } else if (DECIMAL.matcher(number).matches()) {
      double value = Double.parseDouble(number.replace('d', 'e'));
      if (Double.isInfinite(value)) {
        throw refuse(text, "overflows a double", "scale the weights down, or write inf");
      }
      into.setDouble(index, value);
    } else if (INFINITY.matcher(number).matches()) {
      boolean negative = number.startsWith("-");
      into.setDouble(index, negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    } else if (NAN.matcher(number).matches()) {
      throw refuse(text, "is NaN, which has no order", "give the edge a weight or remove it");
    } else {
      throw refuse(
          text,
          "is not a number",
          "correct it, or pass {} to ignore weights",
          Remedy.of(WEIGHT, "none"));
    }
  }

  static boolean isHugeInteger(String text) {
    try {
      if (INTEGER.matcher(text).matches()) {
        Long.parseLong(text);
      }
      return false;
    } catch (NumberFormatException e) {
      return true;
    }
  }

  static boolean isNumber(String text) {
    String number = normalise(text);
    return DECIMAL.matcher(number).matches()
        || INFINITY.matcher(number).matches()
        || NAN.matcher(number).matches();
  }

  static double nearestDouble(String text) {
    String number = normalise(text);
    if (INFINITY.matcher(number).matches()) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return NAN.matcher(number).matches()
        ? Double.NaN
        : Double.parseDouble(number.replace('d', 'e'));
  }

  /** Word processors and some locales write a true minus sign. */
  private static String normalise(String text) {
    return text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
  }

  private static BadInput refuse(String text, String problem, String advice, Remedy... remedies) {
    return new BadInput("the weight " + BadInput.quote(text) + " " + problem, advice, remedies);
  }
}
