package io.graphtool.scc.internal.states;

import static io.graphtool.testing.Interleavings.check;
import static io.graphtool.testing.Interleavings.concurrently;
import static io.graphtool.testing.Interleavings.explore;

import io.graphtool.scc.check.StateSpace;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedSpaceTest {
  @Test
  void aStateIsStoredBeforeAnotherThreadLearnsItsNumber() {
    explore(
        40,
        () -> {
          StateSpace<String> model =
              new StateSpace<>() {
                @Override
                public List<String> initialStates() {
                  return List.of("first");
                }

                @Override
                public void successors(String state, Transitions<String> transitions) {
                  transitions.add("second");
                }
              };
          NumberedSpace<String> space =
              new NumberedObjects<>(model, new HashedStateTable<>(1), false);
          int first = space.initialStates()[0];
          Runnable expand =
              () -> {
                Expander expander = space.newExpander();
                expander.expand(first);
                check(expander.target(0) < space.numberBound(), "a number past the bound");
                check("second".equals(space.state(expander.target(0))), "a number with no state");
              };
          concurrently(expand, expand);
          check(space.stateCount() == 2, "a state was numbered twice");
        });
  }

  @Test
  void growingLosesNoWrite() {
    explore(
        40,
        () -> {
          Pages<int[]> pages = new Pages<>(length -> new int[2]);
          int far = 2 * Pages.LENGTH;
          concurrently(() -> growAndWrite(pages, far), () -> growAndWrite(pages, far + 1));
          check(pages.pageOf(far)[0] == far && pages.pageOf(far)[1] == far + 1, "a lost write");
        });
  }

  private static void growAndWrite(Pages<int[]> pages, int index) {
    pages.growTo(index + 1);
    pages.pageOf(index)[Pages.offset(index)] = index;
  }
}
