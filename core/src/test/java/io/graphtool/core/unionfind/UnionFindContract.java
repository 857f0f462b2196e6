package io.graphtool.core.unionfind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What every union-find must do. */
abstract class UnionFindContract {
  abstract UnionFindFactory factory();

  @Test
  void mayBeEmptyButNotSmaller() {
    UnionFind empty = factory().create(0);
    assertThat(empty.size()).isZero();
    assertThat(empty.setCount()).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> factory().create(-1));
  }

  @Test
  void refusesElementsOutOfRangeAndStaysWhole() {
    UnionFind sets = factory().create(3);
    for (int stranger : new int[] {-1, 3, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      assertThatIndexOutOfBoundsException().isThrownBy(() -> sets.find(stranger));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> sets.unite(0, stranger));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> sets.unite(stranger, stranger));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> sets.sameSet(stranger, 0));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> sets.sameSet(stranger, stranger));
    }
    assertThat(sets.setCount()).isEqualTo(3);
  }

  @Test
  void agreesWithTheModel() {
    Random random = new Random(1);
    for (int size = 1; size < 200; size += 1 + size / 2) {
      UnionFind sets = factory().create(size);
      Labels model = new Labels(size);
      for (int operation = 0; operation < 3 * size; operation++) {
        int first = random.nextInt(size);
        int second = random.nextInt(size);
        assertEquals(model.sameSet(first, second), sets.sameSet(first, second));
        assertEquals(model.find(first), model.find(sets.find(first)));
        if (random.nextBoolean()) {
          assertEquals(model.unite(first, second), sets.unite(first, second));
          assertEquals(model.setCount(), sets.setCount());
        }
      }
    }
  }

  @Test
  void keepsARepresentativeUntilItsSetMerges() {
    int size = 64;
    Random random = new Random(2);
    UnionFind sets = factory().create(size);
    for (int operation = 0; operation < 500; operation++) {
      int bystander = random.nextInt(size);
      int representative = sets.find(bystander);
      int first = random.nextInt(size);
      if (!sets.unite(first, random.nextInt(size)) || !sets.sameSet(first, bystander)) {
        assertEquals(representative, sets.find(bystander));
      }
    }
  }

  @Test
  void climbsALongPathWithoutRecursion() {
    int size = 50_000;
    UnionFind upwards = factory().create(size);
    UnionFind downwards = factory().create(size);
    for (int element = 1; element < size; element++) {
      upwards.unite(element - 1, element);
      downwards.unite(size - element, size - element - 1);
    }
    assertThat(upwards.sameSet(0, size - 1)).isTrue();
    assertThat(downwards.sameSet(0, size - 1)).isTrue();
  }

  @Test
  void reportsEachMergeOnceOnAsManyThreadsAsItAllows() {
    int size = 2000;
    int[] ends = new Random(3).ints(2L * size, 0, size).toArray();
    UnionFind expected = UnionFindVariant.SEQUENTIAL.create(size);
    UnionFind sets = factory().create(size);
    AtomicInteger merges = new AtomicInteger();
    try (Workers workers = Workers.of(Execution.threads(factory().isThreadSafe() ? 4 : 1))) {
      workers.forEachTask(
          4,
          (worker, task) -> {
            for (int end = 0; end < ends.length; end += 2) {
              merges.addAndGet(sets.unite(ends[end], ends[end + 1]) ? 1 : 0);
            }
          });
    }
    for (int end = 0; end < ends.length; end += 2) {
      expected.unite(ends[end], ends[end + 1]);
      assertEquals(sets.find(ends[end]), sets.find(ends[end + 1]));
    }
    assertThat(sets.setCount()).isEqualTo(expected.setCount()).isEqualTo(size - merges.get());
  }
}
