package io.graphtool.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanningForestBuilderTest {
  private static final long NEARLY_2_TO_31 = Integer.MAX_VALUE - 5L;

  private static LongStream positions(StreamedForest streamed) {
    return IntStream.range(0, streamed.forest().edgeCount()).mapToLong(streamed::streamPosition);
  }

  private static void assertSameAsInMemory(
      EdgeList graph, boolean maximum, SpanningForestBuilder builder, long firstPosition) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.weights().isIntegral()) {
        builder.add(graph.source(edge), graph.target(edge), graph.weights().getLong(edge));
      } else {
        builder.add(graph.source(edge), graph.target(edge), graph.weights().getDouble(edge));
      }
    }
    StreamedForest streamed = builder.ensureVertexCount(graph.vertexCount()).build();
    SpanningForest whole = maximum ? SpanningForest.maximum(graph) : SpanningForest.minimum(graph);

    assertThat(positions(streamed).map(position -> position - firstPosition).toArray())
        .isEqualTo(IntStream.of(whole.edgePositions()).asLongStream().toArray());
    assertThat(streamed.streamedEdgeCount()).isEqualTo(firstPosition + graph.edgeCount());
    assertThat(streamed.forest().componentCount()).isEqualTo(whole.componentCount());
    assertThat((Object) streamed.forest().totalWeight()).isEqualTo(whole.totalWeight());
  }

  @Property(tries = 60, seed = "6", maxDiscardRatio = 20)
  void everyBatchSizeGivesTheForestOfTheWhole(@ForAll long seed, @ForAll boolean maximum) {
    EdgeList graph = Graphs.random(seed);
    Assume.that(graph.edgeCount() < 120);
    for (int batch = 1; batch <= graph.edgeCount() + 1; batch++) {
      SpanningForestBuilder builder =
          new SpanningForestBuilder(maximum, Execution.threads(1), batch, NEARLY_2_TO_31);
      assertSameAsInMemory(graph, maximum, builder, NEARLY_2_TO_31);
    }
  }

  @Property(tries = 150, seed = "7")
  void largerGraphsDoTooVerifiedOrNot(
      @ForAll long seed,
      @ForAll boolean maximum,
      @ForAll boolean verified,
      @ForAll @IntRange(min = 20, max = 500) int batch) {
    SpanningForestBuilder builder =
        new SpanningForestBuilder(maximum, Execution.threads(2), batch, 0);
    assertSameAsInMemory(
        Graphs.random(seed), maximum, verified ? builder.verifyEachMerge() : builder, 0);
  }

  @ParameterizedTest
  @CsvSource({"ROAD,400", "RANDOM,40000", "TIES,40000"})
  void choosesItsOwnBatches(GraphFamily family, int size) {
    assertSameAsInMemory(family.edgeList(size), false, SpanningForestBuilder.minimum(), 0);
  }

  @Test
  void aLateDoubleTurnsTheIntegersIntoDoubles() {
    SpanningForestBuilder builder = new SpanningForestBuilder(false, Execution.threads(1), 1, 0);
    builder.add(0, 1, -3);
    builder.add(1, 2, 2);
    builder.add(0, 2, 9);
    assertThat(builder.build().forest().exactTotalWeight()).isEqualTo(-1);
    builder.add(0, 2, 1.5);
    builder.add(2, 3, 4);
    StreamedForest streamed = builder.build();
    assertThat(positions(streamed)).containsExactly(0L, 3L, 4L);
    assertThat(streamed.forest().totalWeight()).isEqualTo(2.5);
  }

  /** As doubles the two large weights are equal, and the earlier wins; as integers, the later. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 100})
  void integersThatRoundTieAfterALateDoubleWhateverTheBatches(int batch) {
    SpanningForestBuilder builder =
        new SpanningForestBuilder(false, Execution.threads(1), batch, 0);
    builder.add(0, 1, (1L << 53) + 1).add(1, 2, 1).add(0, 2, 1L << 53).add(3, 4, 5).add(3, 4, 5);
    assertThat(positions(builder.build())).containsExactly(1L, 2L, 3L);
    builder.add(3, 4, 5).add(4, 5, 0.5);
    assertThat(positions(builder.build())).containsExactly(0L, 1L, 3L, 6L);
  }

  @Property(tries = 100, seed = "10")
  void largeIntegersAndThenADoubleGiveTheForestOfTheirDoubles(
      @ForAll long seed, @ForAll boolean maximum, @ForAll @IntRange(min = 1, max = 300) int batch) {
    EdgeList ends = Graphs.random(seed);
    long[] integers = new Random(seed).longs(ends.edgeCount(), 1L << 54, (1L << 54) + 20).toArray();
    SpanningForestBuilder builder =
        new SpanningForestBuilder(maximum, Execution.threads(1), batch, 0);
    SpanningForestBuilder doubles = new SpanningForestBuilder(maximum, Execution.threads(1), 0, 0);
    for (int edge = 0; edge < integers.length; edge++) {
      builder.add(ends.source(edge), ends.target(edge), integers[edge]);
      doubles.add(ends.source(edge), ends.target(edge), (double) integers[edge]);
    }
    assertThat(positions(builder.add(0, 0, 0.5).build()).toArray())
        .isEqualTo(positions(doubles.build()).toArray());
  }

  @Test
  void aRefusedEdgeChangesNothing() {
    SpanningForestBuilder builder = SpanningForestBuilder.maximum().add(0, 1, Long.MAX_VALUE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.add(7, -1, 1.5))
        .withMessageEndingWith("not 7 and -1");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.ensureVertexCount(-1));
    assertThat(builder.vertexCount()).isEqualTo(2);
    assertThat(builder.edgeCount()).isOne();
    SpanningForest forest = builder.build().forest();
    assertThat(forest.vertexCount()).isEqualTo(2);
    assertThat(forest.exactTotalWeight()).isEqualTo(Long.MAX_VALUE);
  }
}
