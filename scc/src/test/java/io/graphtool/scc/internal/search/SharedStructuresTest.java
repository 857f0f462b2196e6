package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.TaggedStack.EMPTY;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.ThreadIdGen;
import org.junit.jupiter.api.Test;

final class SharedStructuresTest {
  private static final int SCALE = Integer.getInteger("lincheck.scale", 1);
  private static final int A = 0;
  private static final int B = 1;

  @Test
  void aSlowPopSurvivesTheAbaSchedule() {
    TaggedStack stack = new TaggedStack(2);
    stack.push(B);
    stack.push(A);
    long seen = stack.head();
    int second = stack.below(TaggedStack.top(seen));

    assertThat(stack.pop()).isEqualTo(A);
    assertThat(stack.pop()).isEqualTo(B);
    stack.push(A);

    assertThat(TaggedStack.top(stack.head())).isEqualTo(TaggedStack.top(seen));
    assertThat(stack.replaceTop(seen, second)).as("the CAS that would bring B back").isFalse();
    assertThat(stack.pop()).isEqualTo(A);
    assertThat(stack.pop()).isEqualTo(EMPTY);
  }

  @Test
  void theStackIsLinearizableAndObstructionFree() throws NoSuchMethodException {
    ExecutionScenario aba =
        new ExecutionScenario(
            List.of(),
            List.of(
                List.of(call("pop", 1)),
                List.of(call("pop", 2), call("pop", 2), call("pushBack", 2))),
            List.of(call("pop", 3), call("pop", 3)),
            null);
    options(4).addCustomScenario(aba).check(Recycling.class);
  }

  @Test
  void oneThreadAddsEachVertex() {
    options(2).check(Adding.class);
  }

  @Test
  void theFrontierRecyclesItsBlocks() {
    int width = 30;
    int levels = 200;
    try (Workers workers = Workers.fineGrained(Execution.threads(3))) {
      Frontier frontier = new Frontier(width * (levels + 1), workers);
      IntStream.range(0, width).forEach(frontier.writer(0)::add);
      for (int level = 0; level < levels; level++) {
        frontier.advance((vertex, next) -> next.add(vertex + width));
      }
      IntStream.Builder last = IntStream.builder();
      frontier.drain(last);
      assertThat(last.build().sorted().toArray())
          .isEqualTo(IntStream.range(width * levels, width * (levels + 1)).toArray());
      assertThat(frontier.blocksMade()).isLessThan(width);
    }
  }

  private static Actor call(String name, int thread) throws NoSuchMethodException {
    return new Actor(Recycling.class.getMethod(name, int.class), List.of(thread));
  }

  private static ModelCheckingOptions options(int scenarios) {
    return new ModelCheckingOptions()
        .iterations(scenarios * SCALE)
        .invocationsPerIteration(80 * SCALE)
        .threads(2)
        .actorsPerThread(4)
        .actorsBefore(0)
        .actorsAfter(3)
        .minimizeFailedScenario(false)
        .checkObstructionFreedom(true);
  }

  /** Threads pop numbers, and push back the one that they have held the longest. */
  public static final class Recycling {
    private static final int NUMBERS = 3;
    private static final int THREAD_IDS = 4;

    private final TaggedStack stack = new TaggedStack(NUMBERS);

    /** For each thread, a queue of its numbers plus one, at two bits each. */
    private final AtomicIntegerArray held = new AtomicIntegerArray(THREAD_IDS);

    public Recycling() {
      for (int number = 0; number < NUMBERS; number++) {
        stack.push(number);
      }
    }

    @Operation
    public int pop(@Param(gen = ThreadIdGen.class) int thread) {
      int number = stack.pop();
      if (number != EMPTY) {
        int used = (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(held.get(thread))) / 2 * 2;
        held.addAndGet(thread, (number + 1) << used);
      }
      return number;
    }

    @Operation
    public void pushBack(@Param(gen = ThreadIdGen.class) int thread) {
      int queue = held.getAndSet(thread, held.get(thread) >>> 2);
      if (queue != 0) {
        stack.push((queue & 3) - 1);
      }
    }
  }

  /** All the vertices share a word. */
  public static final class Adding {
    private final BitVector set = new BitVector(4);

    @Operation
    public boolean add(@Param(gen = IntGen.class, conf = "0:3") int vertex) {
      return set.addAtomically(vertex);
    }
  }
}
