package io.graphtool.io.internal.text;

/** Spells a text in JSON. */
public final class JsonText {
  private JsonText() {}

  /** Returns a JSON string, which fits on one line. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ') {
        quoted.append(letter < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(letter));
      } else {
        quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return quoted.append('"').toString();
  }
}
