package io.graphtool.io;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.Advice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An error or a warning about a file, with the read options that it points to. Immutable and
 * thread-safe.
 */
public final class Diagnostic {
  private final String finding;
  private final Advice advice;

  /** The finding starts with the file and the line. */
  Diagnostic(String finding, Advice advice) {
    this.finding = finding;
    this.advice = advice;
  }

  static List<Diagnostic> warningsOf(Reading reading) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Reading.Warning warning : reading.warnings()) {
      warnings.add(new Diagnostic(warning.finding(), warning.advice()));
    }
    return warnings;
  }

  static List<String> messagesOf(List<Diagnostic> diagnostics) {
    List<String> messages = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      messages.add(diagnostic.toString());
    }
    return List.copyOf(messages);
  }

  /** Returns the options that the message names, in its order. */
  public List<Remedy> remedies() {
    return advice.remedies();
  }

  /**
   * Returns the message, {@code file:line: problem; advice}.
   *
   * @param wording what to call each remedy; the command line makes a flag of it
   */
  public String message(Function<Remedy, String> wording) {
    return advice.text().isEmpty() ? finding : finding + "; " + advice.worded(wording);
  }

  /** Returns the message, with each remedy as a call of {@link ReadOptions}. */
  @Override
  public String toString() {
    return message(Remedy::toString);
  }
}
