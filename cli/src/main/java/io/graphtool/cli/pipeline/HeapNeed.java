package io.graphtool.cli.pipeline;

import io.graphtool.cli.report.Failure;
import io.graphtool.core.internal.runtime.HeapBudget;

/** What a command knows of its need for memory, so that a full heap gets advice that helps. */
public final class HeapNeed {
  /** For the JVM's own objects and the readers' buffers. */
  private static final int MEGABYTES_BESIDES = 32;

  /** The job did not fit, so an estimate below this many heaps has left something out. */
  private static final double LEAST_CREDIBLE_HEAPS = 1.5;

  private int vertexCount;
  private int bytesAVertex;
  private String otherRemedy = "";

  HeapNeed() {}

  /** Takes the need of a vertex, and what would help besides a larger heap, or an empty text. */
  public void expect(int bytesAVertex, String otherRemedy) {
    this.bytesAVertex = bytesAVertex;
    this.otherRemedy = otherRemedy;
  }

  void sawVertices(int count) {
    vertexCount = count;
  }

  Failure explain(OutOfMemoryError cause, HeapBudget budget) {
    String reason = String.valueOf(cause.getMessage());
    if (!reason.contains("heap") && !reason.contains("GC overhead")) {
      // An array past Java's limit, or a thread that the system refuses: more heap would not help.
      String advice = reason.contains("thread") ? "; give --threads a smaller number" : "";
      return Failure.fault("out of memory: " + reason + advice, cause);
    }
    long heap = budget.bytes() >> 20;
    long needed = (((long) bytesAVertex * vertexCount) >> 20) + MEGABYTES_BESIDES;
    boolean credible = vertexCount > 0 && bytesAVertex > 0 && needed > heap * LEAST_CREDIBLE_HEAPS;
    String problem =
        credible
            ? vertexCount
                + " vertices need about "
                + needed
                + " MB, and the heap has "
                + heap
                + " MB"
            : "a heap of " + heap + " MB is too small";
    String advice = "try JAVA_OPTS=-Xmx" + (credible ? needed : 2 * heap) + "m";
    return Failure.fault(
        "out of memory: "
            + problem
            + "; "
            + advice
            + (otherRemedy.isEmpty() ? "" : ", or " + otherRemedy),
        cause);
  }
}
