package io.graphtool.io.internal.read.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The DOT that the JDK's {@code jdeps} writes. It adds to an edge's target where that was found, as
 * in {@code "a" -> "b (app.jar)"}, but names the same package {@code "b"} when it is a source.
 */
final class Jdeps {
  private static final Pattern HEADER =
      Pattern.compile("\\s*+digraph \"([^\"]++)\" \\{\\s*+(// Path: )?");

  /** In a summary, a module is found in itself: {@code "java.base (java.base)"}. */
  private static final Pattern FOUND_IN_ITSELF =
      Pattern.compile("-> \"([^\" ]++) \\(\\1(\\.jar)?\\)\"");

  private Jdeps() {}

  /** Returns whether the start of a DOT file shows that jdeps wrote it. */
  static boolean wrote(String sample) {
    Matcher header = HEADER.matcher(sample);
    if (!header.lookingAt()) {
      return false;
    }
    String archive = header.group(1);
    return header.group(2) != null
        || sample.contains(" (" + archive + ")\";")
        || (archive.equals("summary") && FOUND_IN_ITSELF.matcher(sample).find());
  }

  /** Returns a target without its place, which may nest: {@code b (JDK internal API (x))}. */
  static String withoutPlace(String target) {
    int bracket = target.indexOf(" (");
    return bracket > 0 && target.endsWith(")") ? target.substring(0, bracket) : target;
  }
}
