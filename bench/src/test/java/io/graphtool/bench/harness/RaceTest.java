package io.graphtool.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RaceTest {
  private final List<String> turns = new ArrayList<>();

  private static Race race(String... words) {
    return new Race(Options.parse(List.of(words), Set.of())).agreeingOn("answer");
  }

  private Contender answering(String name, double seconds, String answer) {
    return () -> {
      turns.add(name);
      return new Run(seconds, 0, "{\"answer\": " + answer + "}", "");
    };
  }

  @Test
  void contendersTakeTurns() throws IOException {
    Race.Results results =
        race()
            .process("a", Target.NONE, answering("a", 2, "70"))
            .process("b", Target.NONE, answering("b", 3, "7.0E1"))
            .run();
    assertThat(String.join("", turns)).isEqualTo("ab".repeat(22));
    assertThat(results.seconds("b")).isEqualTo(3);
    assertThat(results.bestSeconds("a", "b", "absent")).isEqualTo(2);
  }

  @Test
  void aDifferentAnswerStopsIt() {
    Race race =
        race()
            .process("a", Target.NONE, answering("a", 1, "123456789012"))
            .process("b", Target.NONE, answering("b", 1, "123456789013"));
    assertThatThrownBy(race::run).hasMessageStartingWith("b answers");
  }

  @Test
  void onlyTheNamedRivalsRun() throws IOException {
    Race.Results results =
        race("--only", "boo")
            .process("ours", Target.NONE, answering("ours", 1, "1"))
            .process("Boost", Target.NONE, answering("Boost", 1, "1"))
            .process("SciPy", Target.NONE, answering("SciPy", 1, "1"))
            .run();
    assertThat(results.byName()).containsOnlyKeys("ours", "Boost");
  }

  @Test
  void aKernelRunsInAJvmOfItsOwn() throws IOException {
    Kernel processId = () -> () -> ProcessHandle.current().pid();
    Run run = race("--seconds", "0.01").kernel("ours", Target.NONE, processId).run().first();
    assertThat((long) run.number("answer"))
        .isPositive()
        .isNotEqualTo(ProcessHandle.current().pid());
  }

  @Test
  void aMissedTargetIsMarked() {
    assertThat(Target.atLeast(1.4).ratio(1.5)).isEqualTo("1.5× (≥1.4)");
    assertThat(Target.atLeast(1.4).ratio(1.25)).isEqualTo("1.25× (misses ≥1.4)");
    assertThat(Target.atMost(30).amount(31)).isEqualTo("31 (misses ≤30)");
  }
}
