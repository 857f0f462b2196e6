package io.graphtool.bench.harness;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One timed run of a contender.
 *
 * @param peakBytes the largest resident size of the process, or NaN where it is not known
 */
public record Run(double seconds, double peakBytes, String out, String err) {
  /** Returns the first value of this key in the JSON that the run printed. */
  public String json(String key) {
    Matcher value = Pattern.compile("\"" + key + "\":\\s*([^,}\\s]+)").matcher(out);
    if (!value.find()) {
      throw new IllegalStateException("no " + key + " in: " + out);
    }
    return value.group(1);
  }

  public double number(String key) {
    return Double.parseDouble(json(key));
  }

  /** Returns this run with the time that it printed, in place of that of its whole process. */
  Run selfTimed() {
    return new Run(number("seconds"), peakBytes, out, err);
  }
}
