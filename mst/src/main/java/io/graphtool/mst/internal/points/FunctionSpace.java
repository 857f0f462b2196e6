package io.graphtool.mst.internal.points;

import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Any objects, with a distance function of the caller's. */
public final class FunctionSpace<T> extends Space {
  private final List<T> objects;
  private final ToDoubleBiFunction<? super T, ? super T> distance;

  public FunctionSpace(List<T> objects, ToDoubleBiFunction<? super T, ? super T> distance) {
    super(objects.size(), PairOrder.OF_DISTANCES);
    this.objects = objects;
    this.distance = distance;
  }

  /**
   * The earlier object always goes first, so a function that rounds unevenly still has one tree.
   */
  @Override
  double key(int point, int other) {
    int lower = Math.min(point, other);
    int higher = Math.max(point, other);
    double key = distance.applyAsDouble(objects.get(lower), objects.get(higher));
    if (Double.isNaN(key)) {
      throw new IllegalArgumentException(
          "the distance between points " + lower + " and " + higher + " is NaN");
    }
    return key + 0.0; // Turns -0.0 into 0.0.
  }
}
