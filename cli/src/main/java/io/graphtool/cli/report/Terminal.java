package io.graphtool.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** The three standard streams. Unlike {@code System.out}, {@code out} reports a failed write. */
public record Terminal(InputStream in, OutputStream out, OutputStream err, ProgressLine progress) {
  /** Streams that no person watches. */
  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, ProgressLine.hidden());
  }

  public static Terminal system() {
    // Unlike System.in, this has a channel, on which a read of a stalled pipe can be interrupted.
    InputStream in = new FileInputStream(FileDescriptor.in);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(in, out, System.err, ProgressLine.onStandardError());
  }

  /** Writes a text and a line end to standard output. */
  public void println(String text) throws IOException {
    progress.erase();
    out.write((text + "\n").getBytes(UTF_8));
  }

  /** Writes a line to standard error. */
  public void tell(String line) {
    progress.erase();
    errWriter().println(line);
  }

  /**
   * Returns whether a write failed because the reader of a pipe has gone. Only the message says so,
   * and it is in the user's language. So this breaks a pipe of its own, and compares the messages.
   */
  public static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }

  public PrintWriter errWriter() {
    return new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }
}
