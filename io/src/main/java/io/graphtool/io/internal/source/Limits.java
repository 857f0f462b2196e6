package io.graphtool.io.internal.source;

/** The stated limits, which docs/formats.md lists. */
public final class Limits {
  /** The longest array that every JVM allocates, with room for an algorithm's sentinel. */
  public static final int VERTICES = Integer.MAX_VALUE - 16;

  public static final int EDGES_IN_MEMORY = VERTICES;
  public static final int NAMES = 400_000_000;
  public static final int LINE_BYTES = 16 << 20;
  public static final int COLUMNS = 100_000;

  /** A row takes room for every kept column, though few edges may have that attribute. */
  public static final int KEPT_COLUMNS = 2_000;

  public static final int NESTING = 200;
  public static final int XZ_MEMORY_MIB = 130;

  /** 128 MiB, which is what {@code zstd -22} and {@code zstd --long} need. */
  public static final int ZSTD_WINDOW_LOG = 27;

  /** TSPLIB's largest instance has 85,900. All pairs of this many are 5 billion edges. */
  public static final int TSPLIB_POINTS = 100_000;

  public static final int TEMPORARY_COPY_GIB = 16;
  public static final int PARQUET_FOOTER_MIB = 64;
  public static final int PARQUET_PAGE_MIB = 1024;

  /** Far above any real table, as even constant columns need a header for each page. */
  public static final long PARQUET_ROWS_PER_BYTE = 10_000;

  public static final int WORKBOOK_GIB = 4;

  /** A sheet's XML packs about tenfold, and deflate cannot pass 1,032. */
  public static final long WORKBOOK_RATIO = 200;

  private Limits() {}

  public static BadInput tooLong(String what) {
    return new BadInput(
        what + " is longer than the limit of " + (LINE_BYTES >> 20) + " MiB",
        "check that this is a graph file, and that its quotes are closed");
  }

  public static BadInput tooDeep() {
    return new BadInput(
        "brackets or elements nest deeper than the limit of " + NESTING,
        "check that each is closed, or remove the deep parts");
  }
}
