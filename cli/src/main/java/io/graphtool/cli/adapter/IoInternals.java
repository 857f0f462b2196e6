package io.graphtool.cli.adapter;

import io.graphtool.io.internal.text.JsonText;
import io.graphtool.io.internal.write.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** What the commands share with the library's writers. */
public final class IoInternals {
  /** Writes what a file is to hold. The stream is not buffered. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private IoInternals() {}

  /** Replaces a file whole or not at all. */
  public static void replace(Path file, Content content) throws IOException {
    AtomicFile.write(file, content::writeTo);
  }

  /** Returns the real place that writing would reach, though no file may be there yet. */
  public static Path destinationOf(Path file) throws IOException {
    return AtomicFile.destinationOf(file);
  }

  /** Returns a JSON string, which fits on one line. */
  public static String jsonString(String text) {
    return JsonText.quote(text);
  }
}
