package io.graphtool.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MutexCheckerTest {
  @Test
  void aProcessStarvesUnderWeakFairnessOnly() {
    assertThat(Console.linesOf(MutexChecker::main))
        .containsExactly(
            "weak fairness: process 0 starves",
            "once     [IDLE, IDLE]  move0",
            "for ever [WAITING, IDLE]  move1",
            "for ever [WAITING, WAITING]  move1",
            "for ever [WAITING, CRITICAL]  move1",
            "strong fairness: process 0 gets in");
  }
}
