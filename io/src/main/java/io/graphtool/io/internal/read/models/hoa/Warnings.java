package io.graphtool.io.internal.read.models.hoa;

/** Receives warnings, each with its line. */
interface Warnings {
  void add(long line, String text);
}
