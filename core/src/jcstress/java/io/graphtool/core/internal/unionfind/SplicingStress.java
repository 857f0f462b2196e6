package io.graphtool.core.internal.unionfind;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFind;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;

/** Two threads splice one path into different trees, with plain reads and writes. */
@JCStressTest
@Outcome(id = "1", expect = ACCEPTABLE, desc = "A write that is lost loses no union.")
@State
public class SplicingStress {
  private final UnionFind sets;

  /** Leaves 0 and 1 alone, and makes the path 5, 4, 3, 2. */
  public SplicingStress() {
    try (Workers workers = Workers.of(Execution.threads(1))) {
      sets = new SplicingUnionFind(6, workers);
    }
    for (int element = 5; element > 2; element--) {
      sets.unite(element, element - 1);
    }
  }

  @Actor
  public void first() {
    sets.unite(5, 0);
  }

  @Actor
  public void second() {
    sets.unite(5, 1);
  }

  @Arbiter
  public void count(I_Result result) {
    result.r1 = sets.setCount();
  }
}
