package io.graphtool.core.internal.generate;

/** SplitMix64, spelled out because the generated graphs must never change with the JDK. */
final class SplitMix {
  private long state;

  SplitMix(long seed) {
    state = seed;
  }

  int below(int bound) {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    bits ^= bits >>> 31;
    return (int) (((bits >>> 32) * bound) >>> 32);
  }

  /** Returns a number within {@code radius} of zero, from a bell-shaped distribution. */
  int bell(int radius) {
    int bound = radius + 1;
    return (below(bound) + below(bound) - below(bound) - below(bound)) / 2;
  }

  int[] permutation(int size) {
    int[] images = new int[size];
    for (int i = 0; i < size; i++) {
      images[i] = i;
    }
    for (int last = size - 1; last > 0; last--) {
      int other = below(last + 1);
      int image = images[last];
      images[last] = images[other];
      images[other] = image;
    }
    return images;
  }
}
