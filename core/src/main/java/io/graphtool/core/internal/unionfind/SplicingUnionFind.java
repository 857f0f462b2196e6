package io.graphtool.core.internal.unionfind;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFind;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The default union-find's forest, linked by index with one CAS, in the form that is fastest in
 * bulk: Rem's algorithm (Dhulipala, Hong and Shun, <i>ConnectIt</i>, 2020). A union climbs both
 * paths at once and moves each node that it passes to the other tree. A query beside it could see a
 * set in two halves, so <b>unions and queries must be in different parallel loops</b>.
 *
 * <p><b>Invariant.</b> A parent is smaller than its child, and only a CAS links a root. A thread
 * that moves a node goes on to unite its old parent with its new one. So all parents that a node
 * ever had end in one set, which makes lost writes and stale reads harmless, and they are plain.
 *
 * <p><b>Progress.</b> Wait-free: each step, and each failed CAS, lowers one of the two parents.
 */
final class SplicingUnionFind implements UnionFind {
  /** A smaller forest is better left in the cache of the core that will unite in it. */
  static final int GRAIN = 1 << 19;

  private final int[] parents;
  private final boolean shared;

  SplicingUnionFind(int size, Workers workers) {
    int[] roots = new int[size];
    workers.forEachRange(
        size,
        GRAIN,
        (worker, from, to) -> {
          for (int element = from; element < to; element++) {
            roots[element] = element;
          }
        });
    parents = roots;
    shared = workers.threadCount() > 1;
  }

  @Override
  public boolean unite(int first, int second) {
    int[] parents = this.parents;
    int firstParent = parents[first];
    int secondParent = parents[second];
    while (firstParent != secondParent) {
      if (firstParent < secondParent) {
        int node = first;
        first = second;
        second = node;
        int parent = firstParent;
        firstParent = secondParent;
        secondParent = parent;
      }
      if (first != firstParent) {
        parents[first] = secondParent;
        first = firstParent;
        firstParent = parents[first];
      } else {
        firstParent = link(first, secondParent);
        if (firstParent == first) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the parent that the root had, which is itself if it has now been linked. */
  private int link(int root, int parent) {
    if (shared) {
      return (int) Atomic.PARENT.compareAndExchange(parents, root, root, parent);
    }
    parents[root] = parent;
    return root;
  }

  /** The entries, for the batched ways to unite. */
  int[] parents() {
    return parents;
  }

  @Override
  public int find(int element) {
    int parent = parents[element];
    for (int node = element, above; (above = parents[parent]) != parent; parent = above) {
      parents[node] = above;
      node = parent;
    }
    return parent;
  }

  @Override
  public boolean sameSet(int first, int second) {
    return find(first) == find(second);
  }

  @Override
  public int size() {
    return parents.length;
  }

  @Override
  public int setCount() {
    int roots = 0;
    for (int element = 0; element < parents.length; element++) {
      roots += parents[element] == element ? 1 : 0;
    }
    return roots;
  }

  /** Makes each element's parent its root, and returns the entries. */
  int[] flatten(Workers workers) {
    workers.forEachRange(parents.length, GRAIN, (worker, from, to) -> flatten(from, to));
    return parents;
  }

  /** Writes only its own range, since a shortcut could replace a root that another has written. */
  private void flatten(int from, int to) {
    for (int element = from; element < to; element++) {
      int root = parents[parents[element]];
      while (parents[root] != root) {
        root = parents[root];
      }
      parents[element] = root;
    }
  }

  /** Apart, so that a run without a CAS does not pay for making a handle. */
  private static final class Atomic {
    static final VarHandle PARENT = MethodHandles.arrayElementVarHandle(int[].class);
  }
}
