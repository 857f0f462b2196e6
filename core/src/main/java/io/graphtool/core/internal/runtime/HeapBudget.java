package io.graphtool.core.internal.runtime;

/**
 * How the heap is shared out. Every choice that depends on the size of the heap starts here.
 *
 * @param bytes the size of the heap, which tests may pretend to be smaller
 */
public record HeapBudget(long bytes) {
  public static HeapBudget ofThisJvm() {
    return new HeapBudget(Runtime.getRuntime().maxMemory());
  }

  /** For the blocks of a file that are read ahead of their turn, and their parsed edges. */
  public long forReadBuffers() {
    return bytes / 8;
  }

  /**
   * For a file's edges, beyond which they are streamed. Arrays that grow by copying take twice
   * their size for a moment, and the algorithm needs the rest.
   */
  public long forEdges() {
    return bytes / 3;
  }

  /** For the columns that are kept of a file's edges, beyond which they go to disk. */
  public long forSideData() {
    return bytes / 16;
  }

  /** For a copy that only saves time, such as one of an array for each worker. */
  public long forOptionalCopies() {
    return bytes / 8;
  }

  /** For all the large arrays of a job. The collector cannot place them in a fuller heap. */
  public long forAllArrays() {
    return bytes / 4 * 3;
  }

  /** What is unused at this moment, with garbage counted as used. */
  public long free() {
    Runtime heap = Runtime.getRuntime();
    return Math.max(bytes - heap.totalMemory() + heap.freeMemory(), 0);
  }
}
