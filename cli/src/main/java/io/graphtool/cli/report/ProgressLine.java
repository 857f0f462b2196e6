package io.graphtool.cli.report;

import io.graphtool.core.ProgressListener;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a progress bar shows: only on a terminal, and only once the work has proved long. A
 * short run never loads the library that draws it. All methods hold one lock, briefly.
 */
public final class ProgressLine implements ProgressListener {
  private static final Duration LONG_WORK = Duration.ofSeconds(1);

  private final PrintStream stream;
  private final BooleanSupplier isTerminal;
  private final long showsFrom;
  private @Nullable Boolean visible;
  private @Nullable PhaseBar bar;

  public ProgressLine(PrintStream stream, BooleanSupplier isTerminal, Duration delay) {
    this.stream = stream;
    this.isTerminal = isTerminal;
    this.showsFrom = System.nanoTime() + delay.toNanos();
  }

  static ProgressLine hidden() {
    return new ProgressLine(System.err, () -> false, LONG_WORK);
  }

  static ProgressLine onStandardError() {
    return new ProgressLine(System.err, ProgressLine::standardErrorIsTerminal, LONG_WORK);
  }

  @Override
  public synchronized void onProgress(String phase, long done, long total) {
    if (System.nanoTime() - showsFrom < 0) {
      return;
    }
    if (visible == null) {
      visible = isTerminal.getAsBoolean();
      if (visible) {
        eraseOnCtrlC();
      }
    }
    if (visible) {
      if (bar == null || !bar.shows(phase)) {
        erase();
        bar = new PhaseBar(phase, done, total, stream);
      }
      bar.advance(done, total);
    }
  }

  /** Leaves the line empty, for whatever is printed next. */
  public synchronized void erase() {
    if (bar != null) {
      bar.erase();
      bar = null;
    }
  }

  private void eraseOnCtrlC() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::hide));
    } catch (IllegalStateException alreadyEnding) {
      hide();
    }
  }

  private synchronized void hide() {
    visible = false;
    erase();
  }

  /** Java cannot find this out. So the launcher passes it in, and else /proc tells on Linux. */
  private static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Boolean.getBoolean("graphtool.terminal")
          || Files.readSymbolicLink(Path.of("/proc/self/fd/2")).startsWith("/dev/pts");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
