package io.graphtool.io.internal.read.models.hoa;

import java.util.function.Consumer;

/** Gives warnings the file's name and a line. */
record Warnings(String file, Consumer<String> sink) {
  void add(long line, String text) {
    sink.accept(file + ":" + line + ": warning: " + text);
  }
}
