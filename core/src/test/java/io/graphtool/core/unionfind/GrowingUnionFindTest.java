package io.graphtool.core.unionfind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.testing.Interleavings;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

final class GrowingUnionFindTest extends UnionFindContract {
  @Override
  UnionFindFactory factory() {
    return new UnionFindFactory() {
      @Override
      public UnionFind create(int size) {
        GrowingUnionFind sets = new GrowingUnionFind();
        sets.growTo(Factories.checkSize(size) / 2);
        while (sets.size() < size) {
          sets.add();
        }
        return sets;
      }

      @Override
      public boolean isThreadSafe() {
        return true;
      }
    };
  }

  @Test
  void growsWhileOthersUnite() {
    GrowingUnionFind sets = new GrowingUnionFind();
    sets.growTo(3);
    try (Workers workers = Workers.of(Execution.threads(4))) {
      workers.forEachTask(
          100_000,
          (worker, task) -> {
            int element = sets.add();
            sets.unite(element, element - 3);
          });
    }
    assertThat(sets.size()).isEqualTo(100_003);
    assertThat(sets.setCount()).isEqualTo(3);
    assertThat(sets.find(100_001)).isEqualTo(100_001 % 3);
  }

  @Test
  void neverShrinksAndStatesItsLimit() {
    GrowingUnionFind sets = new GrowingUnionFind();
    sets.growTo(5);
    sets.growTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> sets.growTo(Integer.MAX_VALUE));
    assertThat(sets.size()).isEqualTo(5);
  }

  @Test
  void isLinearizableAndObstructionFreeAcrossSegments() {
    Interleavings.options(12, 60)
        .checkObstructionFreedom(true)
        .sequentialSpecification(Model.class)
        .check(Growth.class);
  }

  /** Starts with the first segment full. An element that is not there yet is -1 for find. */
  @Param(name = "element", gen = IntGen.class, conf = "0:3")
  public static final class Growth {
    private final GrowingUnionFind sets = new GrowingUnionFind();

    public Growth() {
      sets.growTo(2);
    }

    @Operation
    public int add() {
      return sets.add();
    }

    @Operation
    public void growTo(@Param(gen = IntGen.class, conf = "3:7") int size) {
      sets.growTo(size);
    }

    @Operation
    public boolean unite(@Param(name = "element") int first, @Param(name = "element") int second) {
      return Math.max(first, second) < sets.size() && sets.unite(first, second);
    }

    @Operation
    public int find(@Param(name = "element") int element) {
      return element < sets.size() ? sets.find(element) : -1;
    }

    @Operation
    public int setCount() {
      return sets.setCount();
    }
  }

  public static final class Model {
    private final Labels sets = new Labels(2);

    public int add() {
      sets.growTo(sets.size() + 1);
      return sets.size() - 1;
    }

    public void growTo(int size) {
      sets.growTo(size);
    }

    public boolean unite(int first, int second) {
      return Math.max(first, second) < sets.size() && sets.unite(first, second);
    }

    public int find(int element) {
      return element < sets.size() ? sets.find(element) : -1;
    }

    public int setCount() {
      return sets.setCount();
    }
  }
}
