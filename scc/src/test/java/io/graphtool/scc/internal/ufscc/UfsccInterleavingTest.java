package io.graphtool.scc.internal.ufscc;

import static io.graphtool.testing.Interleavings.check;
import static io.graphtool.testing.Interleavings.concurrently;
import static io.graphtool.testing.Interleavings.explore;

import io.graphtool.core.Digraph;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Lincheck plays the interleavings of what ufscc adds to the union-find, and of whole searches. */
class UfsccInterleavingTest {
  private static PartialComponents singletons(int count) {
    PartialComponents sets = new PartialComponents(true);
    sets.growTo(count);
    return sets;
  }

  private static void complete(Ufscc search, int id) {
    while (!search.isComplete()) {
      search.step(id);
    }
  }

  private static int finishAll(PartialComponents sets, int start) {
    int finished = 0;
    for (int state; (state = sets.pickOrComplete(start)) != PartialComponents.NO_STATE; ) {
      sets.finish(state);
      finished |= 1 << state;
    }
    return finished;
  }

  @Test
  void mergesInACircleLeaveOneRing() {
    explore(
        200,
        () -> {
          PartialComponents sets = singletons(3);
          concurrently(
              () -> {
                sets.unite(0, 2);
                sets.unite(0, 1);
              },
              () -> sets.unite(2, 1));
          check(finishAll(sets, 2) == 0b111, "the ring holds every state");
        });
  }

  @Test
  void claimsAndMarksFollowAMerge() {
    explore(
        200,
        () -> {
          PartialComponents sets = singletons(2);
          concurrently(
              () -> sets.unite(0, 1),
              () -> {
                sets.claim(1, 5);
                sets.addMarks(1, 0b10);
              });
          check(sets.standing(0, 5) == PartialComponents.Standing.CLAIMED, "the claim is kept");
          check(sets.standing(0, 4) == PartialComponents.Standing.UNCLAIMED, "and no other");
          check(sets.addMarks(0, 0) == 0b10, "the mark is kept");
        });
  }

  @Test
  void finishingBesideAMergeLosesNoOtherState() {
    explore(
        200,
        () -> {
          PartialComponents sets = singletons(4);
          sets.unite(0, 1);
          sets.unite(1, 2);
          concurrently(
              () -> sets.unite(3, 1),
              () -> {
                sets.finish(1);
                sets.finish(0);
                check(sets.pickOrComplete(1) >= 2, "an unfinished state is picked");
              });
          check(finishAll(sets, 0) == 0b1100, "just the unfinished states are left");
        });
  }

  @Test
  void oneOfTwoClaimsIsTheFirstAndQueueingUndoesNeither() {
    explore(
        100,
        () -> {
          PartialComponents sets = singletons(2);
          boolean[] first = new boolean[2];
          concurrently(
              () -> first[0] = sets.claim(1, 0),
              () -> {
                sets.markQueued(1, 0, 0);
                first[1] = sets.claim(1, 1);
              });
          check(first[0] != first[1], "one is first");
          check(sets.status(1) == (StatusWord.claimOf(0) | StatusWord.claimOf(1)), "both are kept");
        });
  }

  @Test
  void twoSearchesShareAComponent() {
    // The cycle of 0 and 1 queues 3, which 2 relies on. From there 4 is outside.
    Digraph graph = Digraph.of(new int[] {0, 1, 4, 6, 8, 8}, new int[] {1, 0, 2, 3, 1, 3, 4, 0});
    explore(
        200,
        () -> {
          Ufscc search = Ufscc.of(graph, 2, RepeatBudget.FREE_WORK);
          concurrently(() -> complete(search, 0), () -> complete(search, 1));
          int[] found = new int[5];
          Arrays.setAll(found, search::representative);
          check(Arrays.equals(found, new int[] {0, 0, 0, 0, 4}), "the components are right");
        });
  }
}
