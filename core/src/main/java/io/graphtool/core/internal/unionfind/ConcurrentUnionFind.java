package io.graphtool.core.internal.unionfind;

import io.graphtool.core.unionfind.UnionFind;

/**
 * The default concurrent union-find: the linearizable operations of a {@link ParentArray}.
 *
 * <p><b>Invariant.</b> That of the array.
 *
 * <p><b>Progress.</b> Bounded wait-free: each step descends to a smaller element, and a comparison
 * or a count starts again only after a merge.
 */
public final class ConcurrentUnionFind implements UnionFind {
  private final ParentArray parents;

  public ConcurrentUnionFind(int size) {
    this(new ParentArray(size));
  }

  ConcurrentUnionFind(ParentArray parents) {
    this.parents = parents;
  }

  @Override
  public int size() {
    return parents.size();
  }

  @Override
  public int find(int element) {
    return parents.find(element);
  }

  @Override
  public boolean unite(int first, int second) {
    return parents.unite(first, second);
  }

  @Override
  public boolean sameSet(int first, int second) {
    while (true) {
      first = find(first);
      second = find(second);
      if (first == second) {
        return true;
      }
      // Still a root now, so it was one when the second root was read: the sets differed then.
      if (parents.isRoot(first)) {
        return false;
      }
    }
  }

  @Override
  public int setCount() {
    return RootCount.of(size(), parents::isRoot);
  }
}
