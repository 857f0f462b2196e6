package io.graphtool.scc.internal.search;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A lock-free stack of small numbers, with a version tag against the ABA problem (the lecture notes
 * <i>Parallel data structures</i>, "The ABA problem"). A number is its own node, and comes back
 * again and again, so the garbage collector cannot tell an old top from a new one. The top and its
 * version share one long, which makes an ordinary CAS the notes' wide one.
 *
 * <p><b>Invariant.</b> A number is either on the stack or held by one thread, and only its holder
 * writes its link. Every change of the top raises the version. So if a CAS finds the head as it was
 * read, the link read in between is still right, unless just 2<sup>32</sup> changes came between.
 *
 * <p><b>Linearization.</b> At the CAS that succeeds, or at the read that finds the stack empty.
 *
 * <p><b>Progress.</b> Lock-free: a CAS fails only because another has succeeded.
 */
final class TaggedStack {
  static final int EMPTY = -1;

  private final AtomicLong head = new AtomicLong(Integer.toUnsignedLong(EMPTY));
  private final AtomicIntegerArray below;

  /** Starts empty, for the numbers below {@code capacity}. */
  TaggedStack(int capacity) {
    below = new AtomicIntegerArray(capacity);
  }

  /** Pushes a number that the calling thread holds. */
  void push(int number) {
    long seen;
    do {
      seen = head.get();
      below.set(number, top(seen));
    } while (!replaceTop(seen, number));
  }

  /** Returns the number that was pushed last, or {@link #EMPTY}. */
  int pop() {
    while (true) {
      long seen = head();
      if (top(seen) == EMPTY || replaceTop(seen, below(top(seen)))) {
        return top(seen);
      }
    }
  }

  // The steps of a pop, which a test can take one at a time.

  long head() {
    return head.get();
  }

  static int top(long head) {
    return (int) head;
  }

  int below(int number) {
    return below.get(number);
  }

  boolean replaceTop(long seen, int top) {
    long version = (seen >>> 32) + 1;
    return head.compareAndSet(seen, version << 32 | Integer.toUnsignedLong(top));
  }
}
