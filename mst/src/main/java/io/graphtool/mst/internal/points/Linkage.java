package io.graphtool.mst.internal.points;

import io.graphtool.core.unionfind.UnionFind;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The minimum spanning tree of some points, with the points in the order of its dendrogram's
 * leaves. Each edge of the tree is then the <em>gap</em> between two neighbours, though its ends
 * may be other points. The longest edge on the tree's path between two points is the longest gap
 * between them. Immutable.
 */
final class Linkage {
  final int[] points;

  /** Gap {@code i} follows point {@code i}. */
  final KeyedPairs gaps;

  private Linkage(int[] points, KeyedPairs gaps) {
    this.points = points;
    this.gaps = gaps;
  }

  static Linkage of(int point) {
    return new Linkage(new int[] {point}, new KeyedPairs(0));
  }

  /**
   * Kruskal's algorithm, which keeps each cluster's points in a linked list.
   *
   * @param members the points, which the edges must connect
   * @param indexOf gives a point's index among the members
   * @param sets a new union-find of those indices
   */
  static Linkage of(
      int[] members, IntUnaryOperator indexOf, KeyedPairs edges, PairOrder order, UnionFind sets) {
    Clusters clusters = new Clusters(sets);
    for (int edge : edges.sorted(order)) {
      long pair = edges.pair(edge);
      clusters.join(
          indexOf.applyAsInt(Pairs.lower(pair)), indexOf.applyAsInt(Pairs.higher(pair)), edge);
    }
    int[] points = new int[members.length];
    KeyedPairs gaps = new KeyedPairs(members.length - 1);
    int member = clusters.firsts[sets.find(0)];
    for (int i = 0; i < points.length; i++, member = clusters.nexts[member]) {
      points[i] = members[member];
      if (i + 1 < points.length) {
        gaps.add(edges.key(clusters.gaps[member]), edges.pair(clusters.gaps[member]));
      }
    }
    return new Linkage(points, gaps);
  }

  private static final class Clusters {
    private final UnionFind sets;

    // By root.
    private final int[] firsts;
    private final int[] lasts;
    private final int[] sizes;

    // By member.
    private final int[] nexts;
    private final int[] gaps;

    Clusters(UnionFind sets) {
      this.sets = sets;
      firsts = new int[sets.size()];
      Arrays.setAll(firsts, member -> member);
      lasts = firsts.clone();
      sizes = new int[sets.size()];
      Arrays.fill(sizes, 1);
      nexts = new int[sets.size()];
      gaps = new int[sets.size()];
    }

    /**
     * The smaller cluster goes first. From any point on, at most log n gaps are then longer than
     * all before them, which keeps the branches of {@link VertexInsertion} predictable.
     */
    void join(int member, int other, int edge) {
      int one = sets.find(member);
      int two = sets.find(other);
      if (one == two) {
        return;
      }
      int front = sizes[one] <= sizes[two] ? one : two;
      int back = front == one ? two : one;
      nexts[lasts[front]] = firsts[back];
      gaps[lasts[front]] = edge;
      sets.unite(one, two);
      int root = sets.find(one);
      firsts[root] = firsts[front];
      lasts[root] = lasts[back];
      sizes[root] = sizes[one] + sizes[two];
    }
  }
}
