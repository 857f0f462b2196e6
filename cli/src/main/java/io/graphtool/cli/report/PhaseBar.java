package io.graphtool.cli.report;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** The bar of one phase, in plain ASCII. The library's own thread redraws it. */
final class PhaseBar {
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 200;

  private final String phase;
  private final Line line;
  private final ProgressBar bar;

  PhaseBar(String phase, long done, long total, PrintStream stream) {
    this.phase = phase;
    this.line = new Line(stream);
    boolean inBytes = phase.equals("reading");
    bar =
        ProgressBar.builder()
            .setTaskName(phase)
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setUnit(inBytes ? " MB" : "", inBytes ? 1_000_000 : 1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .setConsumer(line)
            .build();
  }

  boolean shows(String phase) {
    return this.phase.equals(phase);
  }

  void advance(long done, long total) {
    bar.maxHint(total).stepTo(done);
  }

  void erase() {
    line.close();
    bar.close();
  }

  /** Once closed it draws nothing, so a late redraw cannot land in the answer. */
  private static final class Line implements ProgressBarConsumer {
    private static final String ERASE_REST = "\033[K";

    private final PrintStream stream;
    private boolean closed;

    Line(PrintStream stream) {
      this.stream = stream;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String text) {
      if (!closed) {
        // Wrapping is off meanwhile, or a narrow terminal would scroll.
        stream.print("\r\033[?7l" + text + ERASE_REST + "\033[?7h");
        stream.flush();
      }
    }

    @Override
    public synchronized void close() {
      accept("");
      closed = true;
    }
  }
}
