package io.graphtool.io;

import io.graphtool.io.internal.source.Advice;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file is malformed, ambiguous or past a limit. The message reads {@code file:line: problem;
 * advice}. Immutable but for what {@link Throwable} holds.
 */
public final class GraphFormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final String problem;
  private final String advice;

  /** Null once the exception has been serialized. */
  private final transient @Nullable Advice remedies;

  /** Makes an exception; {@code line} counts from 1, and is 0 where the fault has no line. */
  public GraphFormatException(String file, long line, String problem, String advice) {
    this(file, line, problem, Advice.of(advice));
  }

  private GraphFormatException(String file, long line, String problem, Advice advice) {
    super(finding(file, line, problem) + "; " + advice);
    this.file = file;
    this.line = line;
    this.problem = problem;
    this.advice = advice.toString();
    this.remedies = advice;
  }

  /**
   * Makes an exception whose advice names read options.
   *
   * @param advice has a {@code {}} in the place of each remedy
   */
  public GraphFormatException(
      String file, long line, String problem, String advice, List<Remedy> remedies) {
    this(file, line, problem, new Advice(advice, List.copyOf(remedies)));
  }

  private static String finding(String file, long line, String problem) {
    return file + (line > 0 ? ":" + line : "") + ": " + problem;
  }

  /** Returns the name of the input. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from 1, or 0 where the fault has no line. */
  public long line() {
    return line;
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what to do about it. */
  public String advice() {
    return advice;
  }

  /** Returns the message with the read options that it points to. */
  public Diagnostic diagnostic() {
    return new Diagnostic(
        finding(file, line, problem), remedies != null ? remedies : Advice.of(advice));
  }
}
