package io.graphtool.scc.internal.states;

import io.graphtool.testing.Interleavings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

/** The tables start so small that these few operations make them grow, split and merge. */
public class StateTableLinearizabilityTest {
  /** The specification. */
  public static class PlainMap {
    final Map<Integer, Integer> numbers = new HashMap<>();

    public int find(int state) {
      return numbers.getOrDefault(state, StateTable.ABSENT);
    }

    public int intern(int state, int number) {
      return numbers.computeIfAbsent(state, absent -> number);
    }

    public int delete(int state) {
      int number = find(state);
      numbers.remove(state);
      return number;
    }
  }

  @Param(name = "state", gen = IntGen.class, conf = "0:3")
  @Param(name = "number", gen = IntGen.class, conf = "0:99")
  public static class Longs {
    private final LongStateTable table = new LongStateTable(1);

    @Operation
    public int find(@Param(name = "state") int state) {
      return table.find(state);
    }

    @Operation
    public int intern(@Param(name = "state") int state, @Param(name = "number") int number) {
      return table.intern(state, absent -> number);
    }
  }

  @Param(name = "state", gen = IntGen.class, conf = "0:3")
  @Param(name = "number", gen = IntGen.class, conf = "0:99")
  public static class Hashed {
    private final StateTable<Integer> table = new HashedStateTable<>(1);

    @Operation
    public int find(@Param(name = "state") int state) {
      return table.find(state);
    }

    @Operation
    public int intern(@Param(name = "state") int state, @Param(name = "number") int number) {
      return table.intern(state, absent -> number);
    }
  }

  /** The leaves of the first tree are minimal but for the last, which is full. */
  private static final int[] FIRST_STATES = {0, 1, 2, 4, 5, 6, 7, 8};

  /** The specification of the tree. */
  public static class FilledMap extends PlainMap {
    public FilledMap() {
      for (int state : FIRST_STATES) {
        numbers.put(state, state);
      }
    }
  }

  @Param(name = "state", gen = IntGen.class, conf = "0:9")
  @Param(name = "number", gen = IntGen.class, conf = "0:99")
  public static class Tree {
    private final TreeStateTable<Integer> table =
        new TreeStateTable<>(Comparator.<Integer>naturalOrder(), 2);

    public Tree() {
      for (int state : FIRST_STATES) {
        table.intern(state, absent -> state);
      }
    }

    @Operation
    public int find(@Param(name = "state") int state) {
      return table.find(state);
    }

    @Operation
    public int intern(@Param(name = "state") int state, @Param(name = "number") int number) {
      return table.intern(state, absent -> number);
    }

    @Operation
    public int delete(@Param(name = "state") int state) {
      return table.delete(state);
    }
  }

  private static void check(Class<?> operations, Class<?> specification, int scenarios) {
    Interleavings.options(scenarios, 40)
        .actorsBefore(0)
        .actorsAfter(3)
        .sequentialSpecification(specification)
        .check(operations);
  }

  @Test
  void longs() {
    check(Longs.class, PlainMap.class, 12);
  }

  @Test
  void hashed() {
    check(Hashed.class, PlainMap.class, 4);
  }

  @Test
  void tree() {
    check(Tree.class, FilledMap.class, 6);
  }
}
