package io.graphtool.core.unionfind;

import static io.graphtool.testing.Interleavings.race;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.internal.waitfree.Registers;
import io.graphtool.testing.Interleavings;
import java.util.List;
import java.util.function.Supplier;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class LinearizabilityTest {
  private static final int SIZE = 4;

  /** Lincheck makes its test objects with no arguments. */
  private static Supplier<UnionFind> subject;

  @Test
  void theDefault() {
    subject = () -> UnionFindVariant.AUTO.create(SIZE);
    options(15, 100).checkObstructionFreedom(true).check(Operations.class);
  }

  @Test
  void catchesASameSetThatDoesNotCheckTheRootAgain() {
    subject = () -> UnionFindVariant.AUTO.create(SIZE);
    assertThatThrownBy(() -> options(0, 100).check(Careless.class))
        .isInstanceOf(LincheckAssertionError.class)
        .hasMessageContaining("Invalid execution results");
  }

  @Test
  void theGrowingOne() {
    subject = () -> new GrowingUnionFindTest().factory().create(SIZE);
    options(0, 100).checkObstructionFreedom(true).check(Operations.class);
  }

  /** Each rule at least once. {@link StalledUnionFindTest} takes every pair. */
  @ParameterizedTest
  @CsvSource({
    "INDEX, ONE_TRY",
    "INDEX, NAIVE",
    "RANDOM_INDEX, HALVING",
    "RANDOM_RANK, CONDITIONAL_TWO_TRY",
    "DCAS_RANK, TWO_TRY",
    "RANK, COMPRESSION"
  })
  void thoseWithoutLocks(ConcurrentRules.Linking linking, ConcurrentRules.Compaction compaction) {
    ConcurrentRules rules = new ConcurrentRules(linking, compaction);
    subject = () -> rules.create(SIZE, 1, Registers.UNOBSERVED);
    options(2, 50).checkObstructionFreedom(true).check(Operations.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"COARSE_LOCK", "FINE_LOCK"})
  void thoseWithLocks(UnionFindVariant variant) {
    subject = () -> variant.create(SIZE);
    options(2, 50).check(Operations.class);
  }

  /** Lincheck cannot model-check the library, and takes many seconds to set up real threads. */
  @Test
  @EnabledIfSystemProperty(named = "lincheck.scale", matches = ".+")
  void theTransactionalOne() {
    subject = () -> UnionFindVariant.STM.create(SIZE);
    new StressOptions()
        .iterations(4 * Interleavings.SCALE)
        .invocationsPerIteration(100)
        .sequentialSpecification(Model.class)
        .check(Operations.class);
  }

  /** Adds a merge that changes a root under a query, and two threads that link the same roots. */
  private static ModelCheckingOptions options(int randomScenarios, int interleavingsOfEach) {
    List<Actor> twoPairs = List.of(call("unite", 0, 1), call("unite", 2, 3));
    return Interleavings.options(randomScenarios, interleavingsOfEach)
        .sequentialSpecification(Model.class)
        .addCustomScenario(race(twoPairs, call("sameSet", 0, 1), call("unite", 1, 2)))
        .addCustomScenario(race(twoPairs, call("sameSet", 2, 3), call("unite", 1, 2)))
        .addCustomScenario(race(List.of(), call("unite", 0, 1), call("unite", 1, 0)));
  }

  private static Actor call(String name, int first, int second) {
    return Interleavings.call(Operations.class, name, first, second);
  }

  @Param(name = "element", gen = IntGen.class, conf = "0:3")
  public static class Operations {
    final UnionFind sets;

    public Operations() {
      this(subject.get());
    }

    Operations(UnionFind sets) {
      this.sets = sets;
    }

    @Operation
    public boolean unite(@Param(name = "element") int first, @Param(name = "element") int second) {
      return sets.unite(first, second);
    }

    @Operation
    public boolean sameSet(
        @Param(name = "element") int first, @Param(name = "element") int second) {
      return sets.sameSet(first, second);
    }

    /** Which member represents a set is the linking rule's choice. */
    @Operation
    public boolean findsAMember(@Param(name = "element") int element) {
      return sets.sameSet(sets.find(element), element);
    }

    @Operation
    public int setCount() {
      return sets.setCount();
    }
  }

  public static final class Model extends Operations {
    public Model() {
      super(new Labels(SIZE));
    }
  }

  @Param(name = "element", gen = IntGen.class, conf = "0:3")
  public static final class Careless extends Operations {
    @Override
    public boolean sameSet(int first, int second) {
      return sets.find(first) == sets.find(second);
    }
  }
}
