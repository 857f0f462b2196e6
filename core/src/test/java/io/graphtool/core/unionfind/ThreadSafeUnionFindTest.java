package io.graphtool.core.unionfind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.graphtool.testing.Interleavings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

final class ThreadSafeUnionFindTest {
  @Test
  void behavesAsJGraphTsDoes() {
    Random random = new Random(1);
    org.jgrapht.alg.util.UnionFind<String> ours = new ThreadSafeUnionFind<>(Set.of("0"));
    var theirs = new org.jgrapht.alg.util.UnionFind<>(Set.of("0"));
    for (int step = 0; step < 3000; step++) {
      String first = String.valueOf(random.nextInt(theirs.size()));
      String second = String.valueOf(random.nextInt(theirs.size()));
      int action = random.nextInt(200);
      for (var sets : List.of(ours, theirs)) {
        if (action == 0) {
          sets.reset();
        } else if (action < 20) {
          sets.addElement(String.valueOf(sets.size()));
        } else if (action < 100) {
          sets.union(first, second);
        }
      }
      assertThat(ours.inSameSet(first, second))
          .isEqualTo(theirs.inSameSet(first, second))
          .isEqualTo(ours.find(first).equals(ours.find(second)));
      assertThat(ours.numberOfSets()).isEqualTo(theirs.numberOfSets());
    }
  }

  @Test
  void refusesUnknownAndDuplicateElements() {
    var sets = new ThreadSafeUnionFind<>(new LinkedHashSet<>(List.of("a", "b", "c")));
    assertThatIllegalArgumentException().isThrownBy(() -> sets.addElement("a"));
    assertThatIllegalArgumentException().isThrownBy(() -> sets.find("z"));
    assertThatIllegalArgumentException().isThrownBy(() -> sets.find(null));
    assertThatIllegalArgumentException().isThrownBy(() -> sets.union("a", "z"));
    assertThatIllegalArgumentException().isThrownBy(() -> sets.inSameSet("z", "a"));
    sets.union("c", "a");
    assertThat(sets).hasToString("{{a:a,c}, {b:b}}");
  }

  @Test
  void isLinearizable() {
    Interleavings.options(6, 60).check(Operations.class);
  }

  /** Element 3 is unknown until a thread adds it. */
  @Param(name = "element", gen = IntGen.class, conf = "0:3")
  public static final class Operations {
    private final ThreadSafeUnionFind<Integer> sets =
        new ThreadSafeUnionFind<>(new LinkedHashSet<>(List.of(0, 1, 2)));

    @Operation
    public boolean add() {
      return sets.addIfAbsent(3);
    }

    @Operation
    public boolean unite(@Param(name = "element") int first, @Param(name = "element") int second) {
      return sets.unite(first, second);
    }

    @Operation
    public int find(@Param(name = "element") int element) {
      return sets.find(element);
    }

    @Operation
    public void reset() {
      sets.reset();
    }
  }
}
