package io.graphtool.io.internal.collect;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A hash table from names to vertices, with linear probing. A slot is two longs: a name's key, and
 * its tail above its vertex, so that a short name costs one cache miss. In place of the vertex, a
 * long name has its place in the pages.
 *
 * <p><b>Invariant.</b> One thread adds, while any number {@link #findAll find}. A slot's key is
 * written last, with release, and never changes; a grown array is filled before it is published. So
 * a finder sees a name's right vertex or misses it.
 *
 * <p><b>Progress.</b> Wait-free.
 */
final class NameSlots {
  static final int ABSENT = -1;

  private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int MAX_LONGS = 1 << 30;

  /** From a slot to the end of the third after it: nearly all searches stop by then. */
  private static final int LOOK_AHEAD = 7;

  /** What one thread needs to look up many names at once. */
  static final class Search {
    /** The result for each name. */
    int[] vertices = {};

    private int[] homes = {};
    private int[] displaced = {};

    /** The sum of all loads that only fetch, which keeps them from being optimised away. */
    long touched;

    private void reserve(int size) {
      if (size > vertices.length) {
        vertices = new int[2 * size];
        homes = new int[vertices.length];
        displaced = new int[vertices.length];
      }
    }
  }

  final NamePages pages = new NamePages();
  private volatile long[] slots;
  private int used;

  /** The capacity is a power of two. */
  NameSlots(int capacity) {
    slots = new long[2 * capacity];
  }

  /** Returns a name's vertex, or {@link #ABSENT}. */
  int find(NameList names, int name) {
    long[] table = slots;
    long key = names.keys[name];
    int tail = names.tails[name];
    for (int slot = home(key, tail, table); ; slot = next(slot, table)) {
      long found = (long) SLOTS.getAcquire(table, slot);
      if (found == 0) {
        return ABSENT;
      }
      if (found == key && (int) (table[slot + 1] >>> 32) == tail) {
        int value = (int) table[slot + 1];
        int vertex = NameList.isHash(key) ? pages.vertexIfStored(value, names, name) : value;
        if (vertex != ABSENT) {
          return vertex;
        }
      }
    }
  }

  /**
   * As {@link #find} for many names, but it may miss one whose hash another has. It goes in rounds,
   * of which those that miss the cache have no branch, so that many misses overlap.
   */
  void findAll(NameList names, Search search) {
    long[] table = slots;
    search.reserve(names.size);
    findHomes(names, 0, names.size, table, search.homes);
    search.touched += touch(table, search.homes, names.size);
    int displaced = findAtHome(names, table, search);
    search.touched += touchFurther(table, search, displaced);
    findDisplaced(names, table, search, displaced);
    if (names.hasLongNames()) {
      search.touched += pages.touch(names, search.vertices);
      compareLongNames(names, search.vertices);
    }
  }

  /** Brings the slots of a range of names into the cache. */
  void prefetch(NameList names, int from, int to, Search search) {
    long[] table = slots;
    search.reserve(to - from);
    findHomes(names, from, to, table, search.homes);
    search.touched += touch(table, search.homes, to - from);
  }

  private static void findHomes(NameList names, int from, int to, long[] table, int[] homes) {
    long[] keys = names.keys;
    int[] tails = names.tails;
    for (int name = from; name < to; name++) {
      homes[name - from] = home(keys[name], tails[name], table);
    }
  }

  /** Loads both halves, as a slot may lie across two cache lines. */
  private static long touch(long[] table, int[] homes, int count) {
    long loaded = 0;
    for (int name = 0; name < count; name++) {
      loaded += table[homes[name]] + table[homes[name] + 1];
    }
    return loaded;
  }

  /** Notes the value in each name's first slot, and returns how many names are not there. */
  private static int findAtHome(NameList names, long[] table, Search search) {
    long[] keys = names.keys;
    int[] tails = names.tails;
    int[] homes = search.homes;
    int[] values = search.vertices;
    int[] displaced = search.displaced;
    int count = 0;
    for (int name = 0, size = names.size; name < size; name++) {
      long found = (long) SLOTS.getAcquire(table, homes[name]);
      long value = table[homes[name] + 1];
      long difference = (found ^ keys[name]) | ((value >> 32) ^ tails[name]);
      values[name] = (int) value;
      displaced[count] = name;
      count += (int) ((difference | -difference) >>> 63);
    }
    return count;
  }

  private static long touchFurther(long[] table, Search search, int count) {
    int[] homes = search.homes;
    int[] displaced = search.displaced;
    long loaded = 0;
    for (int index = 0; index < count; index++) {
      loaded += table[(homes[displaced[index]] + LOOK_AHEAD) & (table.length - 1)];
    }
    return loaded;
  }

  private static void findDisplaced(NameList names, long[] table, Search search, int count) {
    for (int index = 0; index < count; index++) {
      int name = search.displaced[index];
      int slot = next(search.homes[name], table);
      search.vertices[name] = valueFrom(slot, names.keys[name], names.tails[name], table);
    }
  }

  private static int valueFrom(int first, long key, int tail, long[] table) {
    for (int slot = first; ; slot = next(slot, table)) {
      long found = (long) SLOTS.getAcquire(table, slot);
      long value = table[slot + 1];
      if (((found ^ key) | ((value >> 32) ^ tail)) == 0) {
        return (int) value;
      }
      if (found == 0) {
        return ABSENT;
      }
    }
  }

  private void compareLongNames(NameList names, int[] values) {
    for (int name = 0; name < names.size; name++) {
      if (NameList.isHash(names.keys[name]) && values[name] != ABSENT) {
        values[name] = pages.vertexIfStored(values[name], names, name);
      }
    }
  }

  /** Adds a name that is not there; returns its place if it is long, and else the vertex. */
  int add(NameList names, int name, int vertex) {
    if (++used > Limits.NAMES) {
      throw tooMany(Limits.NAMES);
    }
    if (used > slots.length / 4 && slots.length < MAX_LONGS) {
      grow();
    }
    long key = names.keys[name];
    int value = NameList.isHash(key) ? pages.store(names, name, vertex) : vertex;
    long[] table = slots;
    int slot = freeSlot(key, names.tails[name], table);
    table[slot + 1] = (long) names.tails[name] << 32 | Integer.toUnsignedLong(value);
    SLOTS.setRelease(table, slot, key);
    return value;
  }

  private void grow() {
    long[] table = slots;
    long[] grown = new long[2 * table.length];
    for (int slot = 0; slot < table.length; slot += 2) {
      if (table[slot] != 0) {
        int free = freeSlot(table[slot], (int) (table[slot + 1] >>> 32), grown);
        grown[free] = table[slot];
        grown[free + 1] = table[slot + 1];
      }
    }
    slots = grown;
  }

  private static int freeSlot(long key, int tail, long[] table) {
    int slot = home(key, tail, table);
    while (table[slot] != 0) {
      slot = next(slot, table);
    }
    return slot;
  }

  private static int home(long key, int tail, long[] table) {
    return NameList.hash(key, tail) & (table.length - 2);
  }

  private static int next(int slot, long[] table) {
    return (slot + 2) & (table.length - 1);
  }

  static BadInput tooMany(int limit) {
    return new BadInput(
        "there are more vertex names than the limit of " + limit, "number the vertices from 0");
  }
}
