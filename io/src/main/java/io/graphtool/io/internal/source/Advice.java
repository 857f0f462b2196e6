package io.graphtool.io.internal.source;

import io.graphtool.io.Remedy;
import java.util.List;
import java.util.function.Function;

/**
 * What to do about an error or a warning. Java callers and the command line have different names
 * for an option, so the text has a {@code {}} in the place of each remedy.
 */
public record Advice(String text, List<Remedy> remedies) {
  public static final Advice NONE = of("");

  private static final String PLACEHOLDER = "{}";

  /** Any piece of the file in {@code text} must come after the last placeholder. */
  public static Advice of(String text, Remedy... remedies) {
    return new Advice(text, List.of(remedies));
  }

  public String worded(Function<Remedy, String> wording) {
    StringBuilder worded = new StringBuilder();
    int from = 0;
    for (Remedy remedy : remedies) {
      int placeholder = text.indexOf(PLACEHOLDER, from);
      worded.append(text, from, placeholder).append(wording.apply(remedy));
      from = placeholder + PLACEHOLDER.length();
    }
    return worded.append(text, from, text.length()).toString();
  }

  @Override
  public String toString() {
    return worded(Remedy::toString);
  }
}
