package io.graphtool.core.internal.sort;

import java.util.Random;
import java.util.stream.LongStream;

/** The inputs that trouble sorts. */
public enum KeyPattern {
  RANDOM,
  SORTED,
  REVERSED,
  ALL_EQUAL,
  ORGAN_PIPE,
  EXTREMES;

  public long[] keys(int size) {
    Random random = new Random(size);
    long[] extremes = {Long.MIN_VALUE, -1, 0, 1, Long.MAX_VALUE};
    return LongStream.range(0, size)
        .map(
            index ->
                switch (this) {
                  case RANDOM -> random.nextLong();
                  case SORTED -> index;
                  case REVERSED -> -index;
                  case ALL_EQUAL -> 7;
                  case ORGAN_PIPE -> Math.min(index, size - index);
                  case EXTREMES -> extremes[random.nextInt(extremes.length)];
                })
        .toArray();
  }
}
