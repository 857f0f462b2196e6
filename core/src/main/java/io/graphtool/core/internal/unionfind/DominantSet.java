package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Bits;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Vertices of the one set that many edges end in, as a bit each. That fits the cache where the
 * union-find does not, and settles most edges of most graphs. Threads may read one together.
 */
public final class DominantSet {
  public static final DominantSet NONE = new DominantSet(-1, new long[0]);

  private static final int VOTERS = 64;
  private static final int QUORUM = VOTERS / 3;

  /** With more edges in a word, looking at all 64 is faster than picking those out. */
  private static final int CROWDED = 44;

  private final int root;
  private final long[] members;

  private DominantSet(int root, long[] members) {
    this.root = root;
    this.members = members;
  }

  /** Returns the set in which about a third of the edges end, or more; else {@link #NONE}. */
  public static DominantSet of(EdgeList graph, int[] roots, Workers workers) {
    int root = electRoot(graph, vertex -> roots[vertex]);
    if (root < 0) {
      return NONE;
    }
    long[] members = new long[(roots.length >> 6) + 1];
    workers.forEachRange(
        members.length,
        SplicingUnionFind.GRAIN / Long.SIZE,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            members[word] = Bits.whereEqual(roots, word << 6, root);
          }
        });
    return new DominantSet(root, members);
  }

  /** Returns the root of such a set, or -1. The graph must have an edge. */
  static int electRoot(EdgeList graph, IntUnaryOperator rootOf) {
    SplittableRandom random = new SplittableRandom(0);
    int[] votes = new int[VOTERS];
    for (int i = 0; i < VOTERS; i++) {
      votes[i] = rootOf.applyAsInt(graph.target(random.nextInt(graph.edgeCount())));
    }
    Arrays.sort(votes);
    int winner = -1;
    for (int first = 0, needed = QUORUM; first + needed <= VOTERS; first++) {
      for (; first + needed <= VOTERS && votes[first] == votes[first + needed - 1]; needed++) {
        winner = votes[first];
      }
    }
    return winner;
  }

  public boolean isEmpty() {
    return root < 0;
  }

  public boolean contains(int vertex) {
    return vertex >> 6 < members.length && bitOf(vertex) != 0;
  }

  /** Takes out of some words of {@code edges} those that have both ends in this set. */
  public void removeEdgesWithin(EdgeList graph, BitVector edges, int fromWord, int toWord) {
    for (int word = fromWord; word < toWord && !isEmpty(); word++) {
      edges.setWord(word, edgesNotWithin(graph, word, edges.word(word)));
    }
  }

  /** Returns those edges of one word of an {@link BitVector} that have an end outside. */
  long edgesNotWithin(EdgeList graph, int word, long edges) {
    long within = 0;
    if (Long.bitCount(edges) > CROWDED && word < graph.edgeCount() >> 6) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        within |= bitOfBothEnds(graph, (word << 6) + bit) << bit;
      }
    } else {
      for (long bits = edges; bits != 0; bits &= bits - 1) {
        int edge = BitVector.lowest(word, bits);
        within |= bitOfBothEnds(graph, edge) << edge;
      }
    }
    return edges & ~within;
  }

  private long bitOfBothEnds(EdgeList graph, int edge) {
    int source = graph.source(edge);
    int target = graph.target(edge);
    return (members[source >> 6] >>> source) & (members[target >> 6] >>> target) & 1;
  }

  /** Takes in the far end of each edge that has an end inside, and returns the other edges. */
  long spreadAlong(EdgeList graph, int word, long edges) {
    long touching = 0;
    for (long bits = edges; bits != 0; bits &= bits - 1) {
      int edge = BitVector.lowest(word, bits);
      int source = graph.source(edge);
      int target = graph.target(edge);
      long touches = bitOf(source) | bitOf(target);
      members[source >> 6] |= touches << source;
      members[target >> 6] |= touches << target;
      touching |= touches << edge;
    }
    return edges ^ touching;
  }

  DominantSet copy() {
    return new DominantSet(root, members.clone());
  }

  void addAll(DominantSet copy) {
    for (int word = 0; word < members.length; word++) {
      members[word] |= copy.members[word];
    }
  }

  /** Unites the root with the vertices that came in since this was equal to {@code before}. */
  void uniteNewcomers(DominantSet before, LoneWriter writer) {
    for (int word = 0; word < members.length; word++) {
      for (long bits = members[word] & ~before.members[word]; bits != 0; bits &= bits - 1) {
        writer.add((word << 6) + Long.numberOfTrailingZeros(bits), root);
      }
    }
    writer.flush();
  }

  private long bitOf(int vertex) {
    return (members[vertex >> 6] >>> vertex) & 1;
  }
}
