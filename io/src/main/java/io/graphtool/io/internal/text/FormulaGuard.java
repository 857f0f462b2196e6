package io.graphtool.io.internal.text;

/**
 * Keeps a spreadsheet from running a name as a formula, by an apostrophe before it. A name that
 * would look guarded gets one too, so that the reader can always take it off again.
 */
public final class FormulaGuard {
  private FormulaGuard() {}

  public static boolean isNeeded(String name) {
    int start = 0;
    while (start < name.length() && (name.charAt(start) == '\'' || name.charAt(start) == ' ')) {
      start++;
    }
    if (start == name.length() || "=+-@\t\r\n".indexOf(name.charAt(start)) < 0) {
      return false;
    }
    boolean negativeInteger = name.charAt(0) == '-' && name.length() > 1;
    for (int at = 1; at < name.length(); at++) {
      negativeInteger &= name.charAt(at) >= '0' && name.charAt(at) <= '9';
    }
    return !negativeInteger;
  }
}
