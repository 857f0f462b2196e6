package io.graphtool.bench.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** One complete graph in each format of matrices that is no text with rows. */
enum DenseFormat {
  NPY_MATRIX("npy"),
  JSON_MATRIX("json"),
  TSPLIB_MATRIX("tsp"),
  TSPLIB_POINTS("tsp");

  final String extension;

  DenseFormat(String extension) {
    this.extension = extension;
  }

  /** The vertices lie on a line, so that coordinates give the same weights as the matrix. */
  private static int position(int vertex) {
    return (int) ((long) vertex * vertex * 7 % 1_000_003);
  }

  private static int distance(int from, int to) {
    return Math.abs(position(from) - position(to));
  }

  /** Returns what {@link LoadOnce#fingerprint} gives for the graph. */
  static String fingerprint(int order) {
    return Long.toString(
        IntStream.range(0, order)
            .mapToLong(from -> IntStream.range(0, order).mapToLong(to -> distance(from, to)).sum())
            .map(strength -> strength * strength)
            .sum());
  }

  void write(int order, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write(header(order).getBytes(ISO_8859_1));
      for (int row = 0; row < order; row++) {
        writeRow(row, order, out);
      }
    }
  }

  private String header(int order) {
    String dictionary =
        "{'descr': '>i8', 'fortran_order': False, 'shape': (" + order + ", " + order + ")}\n";
    String tsplib = "DIMENSION: " + order + "\nEDGE_WEIGHT_TYPE: ";
    return switch (this) {
      case NPY_MATRIX -> "\223NUMPY\1\0" + (char) dictionary.length() + "\0" + dictionary;
      case JSON_MATRIX -> "[";
      case TSPLIB_MATRIX ->
          tsplib + "EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";
      case TSPLIB_POINTS -> tsplib + "EUC_2D\nNODE_COORD_SECTION\n";
    };
  }

  private void writeRow(int row, int order, DataOutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int column = 0; this != TSPLIB_POINTS && column < order; column++) {
      if (this == NPY_MATRIX) {
        out.writeLong(distance(row, column));
      } else {
        text.append(column == 0 ? "" : this == JSON_MATRIX ? "," : " ")
            .append(distance(row, column));
      }
    }
    String line =
        switch (this) {
          case NPY_MATRIX -> "";
          case JSON_MATRIX -> "[" + text + (row + 1 < order ? "],\n" : "]]\n");
          case TSPLIB_MATRIX -> text + "\n";
          case TSPLIB_POINTS -> (row + 1) + " " + position(row) + " 0\n";
        };
    out.write(line.getBytes(ISO_8859_1));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
