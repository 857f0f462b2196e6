package io.graphtool.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphtool.core.Execution;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
  /** A degree of a great circle is 111.19508023 km. */
  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, 1, 2, 4, 6, 5",
    "EUCLIDEAN, 0, 0, 3e300, 4e300, 5e300",
    "EUCLIDEAN, 1e300, 0, 1e300, 4e-300, 4e-300",
    "MANHATTAN, 1, 2, 4, -2, 7",
    "COSINE, 1, 0, 0, 5, 1",
    "COSINE, 1e-320, 0, -1e308, 0, 2",
    "COSINE, 3, 7, 33, 77, 0",
    "COSINE, 1, 0, 1, 1e-10, 5e-21",
    "HAVERSINE, 0, 179.5, 0, -179.5, 111.19508023",
    "HAVERSINE, 89.5, 0, 89.5, 180, 111.19508023",
    "HAVERSINE, 60, 0, 60, 90, 4604.54625289",
    "HAVERSINE, 10, 20, -10, -160, 20015.11444204",
    "HAVERSINE, 90, 12, 90, -77, 0",
    "HAVERSINE, 33, 180, 33, -180, 0",
    "HAVERSINE, 33, 350, 33, -10, 0"
  })
  void measures(Metric metric, double a, double b, double c, double d, double distance) {
    Points points = Points.of(new double[][] {{a, b}, {c, d}}, metric);
    assertThat(points.distance(0, 1)).isCloseTo(distance, withinPercentage(1e-6));
    assertThat(points.spanningTree().totalWeight()).isEqualTo(points.distance(1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, NaN, 0, has the coordinate NaN",
    "MANHATTAN, 0, -Infinity, has the coordinate -Infinity",
    "COSINE, 0, -0.0, is all zeros",
    "HAVERSINE, 91, 0, has the latitude 91.0",
    "HAVERSINE, 0, -361, has the longitude -361.0"
  })
  void namesAPointThatHasNoDistance(Metric metric, double a, double b, String problem) {
    assertThatExceptionOfType(InvalidPointException.class)
        .isThrownBy(() -> Points.of(new double[] {1, 1, a, b}, 2, metric))
        .withMessageStartingWith("point 1 " + problem)
        .matches(e -> e.point() == 1 && e.problem().startsWith(problem));
  }

  @Test
  void refusesWrongShapes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(new double[][] {{1, 2}, {3}}, Metric.EUCLIDEAN))
        .withMessage("point 1 has 1 coordinates, but the first has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(new double[3], 2, Metric.EUCLIDEAN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(new double[3], 3, Metric.HAVERSINE));
  }

  @Test
  void spansNoPointAndOne() {
    for (int count = 0; count < 2; count++) {
      Points points = Points.of(new double[count][2], Metric.HAVERSINE);
      assertThat(points.spanningTree().componentCount()).isEqualTo(count);
      assertThat(points.verify(points.spanningTree(), Execution.allCores())).isZero();
    }
  }

  @Test
  void callsAFunctionOnceForEachPairAndEdge() {
    LongAdder calls = new LongAdder();
    Points points =
        Points.of(
            IntStream.range(0, 700).boxed().toList(),
            (earlier, later) -> {
              calls.increment();
              return earlier == 0 ? Double.POSITIVE_INFINITY : earlier - later;
            });
    SpanningForest tree = points.spanningTree(Execution.threads(2));
    assertThat(calls.sum()).isEqualTo(700 * 699 / 2 + 699);
    assertThat(tree.totalWeight()).isInfinite();
    assertThat(tree.dendrogram().cut(-698).largestSize()).isEqualTo(2);
    assertThat(points.verify(tree, Execution.threads(2))).isEqualTo(700 * 699 / 2 + 699);
    assertThatIllegalStateException().isThrownBy(tree::replacements);
  }

  @Test
  void refusesADistanceOfNaN() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(List.of("a", "b"), (a, b) -> Double.NaN).spanningTree())
        .withMessage("the distance between points 0 and 1 is NaN");
  }

  @Test
  void stopsSoonAfterAnInterrupt() {
    LongAdder calls = new LongAdder();
    Points points =
        Points.of(
            IntStream.range(0, 5_000).boxed().toList(),
            (a, b) -> {
              calls.increment();
              if (calls.sum() == 3_000_000) {
                Thread.currentThread().interrupt();
              }
              return a ^ b;
            });
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> points.spanningTree(Execution.threads(1)));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(calls.sum()).isLessThan(3_020_000);
  }
}
