package io.graphtool.cli.picture;

import io.graphtool.cli.picture.Picture.Anchor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A level axis with round ticks. It counts in decimals, where no weight overflows. */
final class WeightAxis {
  private static final int LENGTH = 560;
  private static final int STUB = 24;
  private static final int MOST_STEPS = 7;

  private final double left;
  private final boolean falling;
  private final double[] weights;
  private final BigDecimal least;
  private final BigDecimal step;
  private final int stepCount;

  /** Spans the finite weights. Infinite ones stand a little beyond its ends. */
  WeightAxis(double[] weights, double left, boolean falling) {
    this.weights = weights;
    this.left = left;
    this.falling = falling;
    DoubleSummaryStatistics finite =
        Arrays.stream(weights).filter(Double::isFinite).summaryStatistics();
    BigDecimal low = BigDecimal.valueOf(finite.getCount() == 0 ? 0 : finite.getMin());
    BigDecimal high = BigDecimal.valueOf(finite.getCount() == 0 ? 0 : finite.getMax());
    if (high.compareTo(low) == 0) {
      // The only weight stands at the far end from the leaves.
      BigDecimal room = low.signum() == 0 ? BigDecimal.ONE : low.abs();
      low = falling ? low : low.subtract(room);
      high = falling ? high.add(room) : high;
    }
    step = roundStep(high.subtract(low));
    least = low.divide(step, 0, RoundingMode.FLOOR).multiply(step);
    stepCount = Math.max(1, high.subtract(least).divide(step, 0, RoundingMode.CEILING).intValue());
  }

  private static BigDecimal roundStep(BigDecimal span) {
    for (int power = span.precision() - span.scale() - 2; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        if (step.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(span) >= 0) {
          return step;
        }
      }
    }
  }

  double positionOf(double weight) {
    if (Double.isInfinite(weight)) {
      return (weight > 0) == falling ? left + STUB / 3.0 : left + 3 * STUB + LENGTH;
    }
    BigDecimal steps =
        BigDecimal.valueOf(weight).subtract(least).divide(step, MathContext.DECIMAL64);
    return positionOfSteps(steps.doubleValue());
  }

  private double positionOfSteps(double steps) {
    return left + STUB + LENGTH * (falling ? stepCount - steps : steps) / stepCount;
  }

  /** Draws the ticks at the top, and their lines down to {@code bottom}. */
  void draw(Picture picture, double bottom) {
    double free = Double.NEGATIVE_INFINITY;
    for (int at = 0; at <= stepCount; at++) {
      int tick = falling ? stepCount - at : at;
      String label = Captions.decimal(least.add(step.multiply(BigDecimal.valueOf(tick))));
      double half = Captions.width(label, Picture.FONT) / 2 + 4;
      if (positionOfSteps(tick) - half >= free) {
        drawTick(picture, positionOfSteps(tick), label, bottom);
        free = positionOfSteps(tick) + half;
      }
    }
    Arrays.stream(weights)
        .filter(Double::isInfinite)
        .distinct()
        .forEach(weight -> drawTick(picture, positionOf(weight), Captions.number(weight), bottom));
  }

  private static void drawTick(Picture picture, double x, String label, double bottom) {
    picture.stroke(new SvgPath().move(x, 16).line(x, bottom), Palette.RULE, 1);
    picture.text(x, 6, Anchor.MIDDLE, Palette.MUTED, label);
    picture.cover(x + Captions.width(label, Picture.FONT) / 2, bottom);
  }
}
