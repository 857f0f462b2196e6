package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The edges of {@link Boruvka}'s rounds, in blocks that tasks take one at a time. A block holds the
 * edges of its own words of a {@link BitVector}, so its task may add them to the forest with plain
 * writes. Until the blocks are {@linkplain #keepCopiesIn kept}, each is read from the graph
 * whenever it is needed.
 */
final class EdgeBlocks {
  /** The edges of this many words, 256 KB at most, stay in the second-level cache. */
  private static final int WORDS_A_BLOCK = 1 << 8;

  private static final int SAMPLE_SIZE = 1 << 9;

  private final EdgeList graph;
  private final BitVector edges;
  private final Ranking ranking;
  private final Workers workers;
  private final int wordsABlock;
  private final @Nullable EdgeBlock[] copies;
  private final int[] sizes;

  private final @Nullable Scratch[] scratches;

  private @Nullable SpareMemory memory;

  static EdgeBlocks of(EdgeList graph, BitVector edges, Ranking ranking, Workers workers) {
    EdgeBlocks blocks = new EdgeBlocks(graph, edges, ranking, workers);
    workers.forEachRange(
        edges.wordCount(),
        blocks.wordsABlock,
        (worker, from, to) -> blocks.sizes[from / blocks.wordsABlock] = edges.count(from, to));
    return blocks;
  }

  private EdgeBlocks(EdgeList graph, BitVector edges, Ranking ranking, Workers workers) {
    this.graph = graph;
    this.edges = edges;
    this.ranking = ranking;
    this.workers = workers;
    wordsABlock = Math.min(workers.grain(WORDS_A_BLOCK), edges.wordCount());
    copies = new EdgeBlock[workers.rangeCount(edges.wordCount(), wordsABlock)];
    sizes = new int[copies.length];
    scratches = new Scratch[workers.threadCount()];
  }

  /** From now on, a block that is read from the graph is kept. */
  void keepCopiesIn(SpareMemory spare) {
    memory = spare;
  }

  int blockCount() {
    return copies.length;
  }

  int graphEdgeCount() {
    return graph.edgeCount();
  }

  /** Returns the number of edges after the last contraction. */
  long edgeCount() {
    long count = 0;
    for (int size : sizes) {
      count += size;
    }
    return count;
  }

  private int firstWord(int block) {
    return Math.min(block * wordsABlock, edges.wordCount());
  }

  /**
   * Returns a block, which holds until this worker asks for another.
   *
   * @param trees if given, the block is first {@linkplain EdgeBlock#contract contracted} by them,
   *     which only a block that is kept can remember
   */
  EdgeBlock get(int block, @Nullable Trees trees, int worker) {
    EdgeBlock found = copies[block];
    if (found == null) {
      int[] positions = scratch(worker).positions;
      int count = edges.copyInto(positions, 0, firstWord(block), firstWord(block + 1));
      found = scratch(worker).block;
      found.fill(graph, positions, count, ranking);
    }
    if (trees != null) {
      found.contract(trees);
    }
    if (copies[block] == null && memory != null) {
      copies[block] = memory.copyOf(found);
    }
    sizes[block] = found.size();
    return found;
  }

  private Scratch scratch(int worker) {
    Scratch scratch = scratches[worker];
    if (scratch == null) {
      scratch = new Scratch(wordsABlock * Long.SIZE);
      scratches[worker] = scratch;
    }
    return scratch;
  }

  /**
   * Returns copies of about the lightest {@code lightCount} edges, which must be fewer than all,
   * and of one at least. The blocks must have been kept.
   */
  EdgeBlocks lightest(long lightCount) {
    // Ranks that agree in all but these bits may be in the wrong order, and so stay together.
    long pivot = sampleRank(lightCount) | ranking.tieBits();
    EdgeBlocks light = new EdgeBlocks(graph, edges, ranking, workers);
    workers.forEachTask(
        copies.length,
        (worker, block) -> {
          EdgeBlock scratch = scratch(worker).block;
          scratch.fillUpTo(pivot, get(block, null, worker));
          light.copies[block] = scratch.copy();
          light.sizes[block] = scratch.size();
        });
    return light;
  }

  private long sampleRank(long place) {
    long edgeCount = edgeCount();
    long[] sample = new long[SAMPLE_SIZE];
    int block = 0;
    EdgeBlock holder = get(block, null, 0);
    long edgesBefore = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      long wanted = edgeCount * i / SAMPLE_SIZE;
      while (edgesBefore + holder.size() <= wanted) {
        edgesBefore += holder.size();
        holder = get(++block, null, 0);
      }
      sample[i] = holder.rank(holder.start() + EdgeBlock.STRIDE * (int) (wanted - edgesBefore));
    }
    Arrays.sort(sample);
    return sample[(int) (place * SAMPLE_SIZE / edgeCount)];
  }

  /** One worker's room for a block that is being made. */
  private static final class Scratch {
    final int[] positions;
    final EdgeBlock block;

    Scratch(int capacity) {
      positions = new int[capacity];
      block = new EdgeBlock(capacity);
    }
  }
}
