package io.graphtool.core.internal.generate;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongConsumer;

/** A system whose state fits a long, and which starts in state 0. */
interface Protocol {
  void forEachSuccessor(long state, LongConsumer successors);

  /** Emits the state graph, numbered breadth-first, and returns the number of states. */
  default int explore(ArcSink sink) {
    LongArrayList states = LongArrayList.of(0);
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    numbers.defaultReturnValue(-1);
    numbers.put(0, 0);
    for (int vertex = 0; vertex < states.size(); vertex++) {
      int source = vertex;
      forEachSuccessor(
          states.getLong(vertex),
          next -> {
            int known = numbers.putIfAbsent(next, states.size());
            sink.arc(source, known < 0 ? states.size() : known, 1);
            if (known < 0) {
              states.add(next);
            }
          });
    }
    return states.size();
  }

  /** A variable of a protocol: {@code width} bits of the state, from bit {@code offset} on. */
  record Variable(int offset, int width) {
    /** Returns an element of the array that starts with this variable. */
    Variable at(int index) {
      return new Variable(offset + index * width, width);
    }

    int get(long state) {
      return (int) (state >>> offset) & ((1 << width) - 1);
    }

    long set(long state, int value) {
      return state ^ ((long) (get(state) ^ value) << offset);
    }

    /** Returns how many of the array's first {@code length} elements have the value. */
    int count(long state, int length, int value) {
      int count = 0;
      for (int index = 0; index < length; index++) {
        count += at(index).get(state) == value ? 1 : 0;
      }
      return count;
    }
  }
}
