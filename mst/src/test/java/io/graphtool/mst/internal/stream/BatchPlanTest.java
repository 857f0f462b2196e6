package io.graphtool.mst.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BatchPlanTest {
  private static final int MILLION = 1_000_000;

  private final BatchPlan plan = new BatchPlan(2_000_000_000);

  @Test
  void growsInStepsToFourEdgesAVertex() {
    assertThat(plan.capacityInsteadOfMerge(10 * MILLION, MILLION)).isEqualTo(8 * MILLION);
    assertThat(plan.capacityInsteadOfMerge(10 * MILLION, 8 * MILLION)).isEqualTo(40 * MILLION);
    assertThat(plan.capacityInsteadOfMerge(10 * MILLION, 40 * MILLION)).isEqualTo(40 * MILLION);
  }

  @Test
  void leavesTheMergeItsMemory() {
    assertThat(plan.capacityInsteadOfMerge(20 * MILLION, 8 * MILLION)).isEqualTo(25 * MILLION);
    assertThat(plan.capacityInsteadOfMerge(800 * MILLION, MILLION)).isEqualTo(MILLION);
  }

  @Test
  void aBatchHasRoomForAboutHalfTheForest() {
    assertThat(BatchPlan.capacityAfterMerge(20 * MILLION, 16 * MILLION, 17 * MILLION))
        .isEqualTo(24 * MILLION);
    assertThat(BatchPlan.capacityAfterMerge(20 * MILLION, 17 * MILLION, 24 * MILLION))
        .isEqualTo(24 * MILLION);
  }
}
