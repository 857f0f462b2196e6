package io.graphtool.mst.internal.stream;

/**
 * How much room a stream's forest and its next batch get. A merge takes time for every vertex, so
 * the larger the batches, the fewer times that is paid.
 *
 * @param freeBytes what the heap has to spare beside the present buffer
 */
public record BatchPlan(long freeBytes) {
  /** A smaller batch would not pay for the start of a merge's threads. */
  private static final int MIN_BATCH = 1 << 16;

  /** A batch of 12 MB is granted on any heap, if there are as many vertices to pass over. */
  private static final int MIN_BATCH_FOR_MANY_VERTICES = 1 << 19;

  /** With this many, a stream of 16 edges a vertex fills its room three times. */
  private static final int MAX_EDGES_A_VERTEX = 4;

  /** The buffer grows in steps, since the edges may never bear out the number of vertices. */
  private static final int GROWTH = 8;

  private static final int MERGE_BYTES_A_VERTEX = 60;

  /** An edge takes 24 bytes, and a quarter of the heap must stay free for the collector. */
  private static final int BYTES_AN_EDGE = 32;

  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  /** Returns a larger capacity for a full buffer, or the present one if it is time to merge. */
  public int capacityInsteadOfMerge(int vertexCount, int present) {
    long affordable = (freeBytes - (long) MERGE_BYTES_A_VERTEX * vertexCount) / BYTES_AN_EDGE;
    long wanted = Math.min((long) MAX_EDGES_A_VERTEX * vertexCount, (long) GROWTH * present);
    long capacity = Math.min(Math.min(wanted, affordable), MAX_CAPACITY);
    return capacity >= present * 3L / 2 ? (int) capacity : present;
  }

  /** Returns the least capacity that leaves a batch its room beside the edges that were kept. */
  public static int capacityAfterMerge(int vertexCount, int kept, int present) {
    int forVertices = Math.min(vertexCount / 2, MIN_BATCH_FOR_MANY_VERTICES);
    long batch = Math.max(Math.max(kept / 2, forVertices), MIN_BATCH);
    if (present - kept >= batch * 3 / 4) {
      return present;
    } else if (kept == MAX_CAPACITY) {
      throw new OutOfMemoryError("the forest has more edges than an array holds");
    }
    return (int) Math.min(kept + batch, MAX_CAPACITY);
  }
}
