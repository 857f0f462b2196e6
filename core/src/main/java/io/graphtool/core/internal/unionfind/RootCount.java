package io.graphtool.core.internal.unionfind;

import java.util.function.IntPredicate;

/** Counts the sets of a forest that other threads are linking, so that linking need not count. */
public final class RootCount {
  private RootCount() {}

  /**
   * Roots only disappear, so two equal counts in a row are the count at the moment between them.
   * Lock-free: a further pass follows only a merge.
   */
  public static int of(int size, IntPredicate isRoot) {
    int count = countOnce(size, isRoot);
    for (int recount; (recount = countOnce(size, isRoot)) != count; ) {
      count = recount;
    }
    return count;
  }

  private static int countOnce(int size, IntPredicate isRoot) {
    int roots = 0;
    for (int element = 0; element < size; element++) {
      roots += isRoot.test(element) ? 1 : 0;
    }
    return roots;
  }
}
