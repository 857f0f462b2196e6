package io.graphtool.io.internal.source;

import io.graphtool.io.GraphFormatException;
import io.graphtool.io.Remedy;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the input, on its way up to where the file's name is known. Code that does not know
 * the line leaves it to a caller that does.
 */
public final class BadInput extends RuntimeException {
  public static final String FIX_LINE = "correct the line";
  public static final String FETCH_AGAIN = "it is probably cut short: fetch or export it again";

  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;
  private static final int NAMES_SHOWN = 8;
  private static final int LONGEST_PATH = 200;

  private final String problem;
  private final transient Advice advice;
  private long line;
  private @Nullable String member;

  /** The advice has a placeholder for each remedy; see {@link Advice}. */
  public BadInput(String problem, String advice, Remedy... remedies) {
    this(problem, Advice.of(advice, remedies));
  }

  public BadInput(String problem, Advice advice) {
    super(problem + "; " + advice);
    this.problem = problem;
    this.advice = advice;
  }

  public BadInput(String problem) {
    this(problem, FIX_LINE);
  }

  /**
   * Carries a failure of the device, which {@link #in} gives back as it was. An interrupted read is
   * a cancellation instead.
   */
  public static RuntimeException unreadable(IOException cause) {
    if (cause instanceof ClosedByInterruptException
        || (cause instanceof InterruptedIOException
            && !(cause instanceof SocketTimeoutException))) {
      Thread.currentThread().interrupt();
      return new CancellationException("interrupted");
    }
    BadInput bad = new BadInput("cannot be read");
    bad.initCause(cause);
    return bad;
  }

  /** Sets the line, unless it is set. */
  public BadInput at(long line) {
    if (this.line == 0) {
      this.line = line;
    }
    return this;
  }

  /** Says in which member of an archive the fault is, if in any. */
  public BadInput within(@Nullable String member) {
    this.member = member != null ? member : this.member;
    return this;
  }

  /** Names a member as linkers do: {@code archive(member)}. */
  static String locate(String file, @Nullable String member) {
    return member == null ? file : file + "(" + printable(member, LONGEST_PATH) + ")";
  }

  public IOException in(String file) {
    if (getCause() instanceof IOException cause) {
      return cause;
    }
    GraphFormatException exception =
        new GraphFormatException(
            locate(file, member), line, problem, advice.text(), advice.remedies());
    exception.setStackTrace(getStackTrace());
    return exception;
  }

  /** Returns the first sentence or clause of a library's message. */
  public static String brief(String message) {
    String first = message.split("\\R|\\.$|\\. |: | \\(", 2)[0];
    return first
        .substring(0, Math.min(first.length(), 3 * LONGEST_QUOTE))
        .replaceAll("\\p{Cc}", "?");
  }

  /** Quotes a piece of the file, short and with nothing that a terminal would act on. */
  public static String quote(String text) {
    return "'" + printable(text, LONGEST_QUOTE) + "'";
  }

  /** Quotes the first few of some names, and says how many more there are. */
  public static String quoteSome(List<String> names) {
    StringJoiner shown = new StringJoiner(", ");
    for (String name : names.subList(0, Math.min(names.size(), NAMES_SHOWN))) {
      shown.add(quote(name));
    }
    int more = names.size() - NAMES_SHOWN;
    return shown + (more > 0 ? " and " + more + " more" : "");
  }

  private static String printable(String text, int longest) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < Math.min(text.length(), longest); at++) {
      char letter = text.charAt(at);
      shown.append(Character.isISOControl(letter) ? '?' : letter);
    }
    return shown.append(text.length() > longest ? "..." : "").toString();
  }
}
