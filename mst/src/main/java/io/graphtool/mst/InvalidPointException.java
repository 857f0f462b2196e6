package io.graphtool.mst;

/** A point has no distance under its {@link Metric}. Says which, so that a caller can name it. */
public final class InvalidPointException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The number of the point. */
  private final int point;

  /** The rest of a sentence about the point. */
  private final String problem;

  /**
   * Makes the exception.
   *
   * @param point the number of the point, from 0
   * @param problem what is wrong with it, such as "has the coordinate NaN"
   */
  public InvalidPointException(int point, String problem) {
    super("point " + point + " " + problem);
    this.point = point;
    this.problem = problem;
  }

  /** Returns the number of the point, from 0. */
  public int point() {
    return point;
  }

  /** Returns what is wrong with the point, such as "has the coordinate NaN". */
  public String problem() {
    return problem;
  }
}
