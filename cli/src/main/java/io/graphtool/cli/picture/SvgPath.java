package io.graphtool.cli.picture;

/** The data of an SVG path, to a tenth of a pixel. */
final class SvgPath {
  private final StringBuilder data = new StringBuilder();

  SvgPath move(double x, double y) {
    return add('M', x, y);
  }

  SvgPath line(double x, double y) {
    return add('L', x, y);
  }

  /** Adds one of SVG's path commands. */
  SvgPath add(char command, double... numbers) {
    data.append(command);
    for (int index = 0; index < numbers.length; index++) {
      data.append(index == 0 ? "" : " ").append(spell(numbers[index]));
    }
    return this;
  }

  static String spell(double number) {
    long tenths = Math.round(number * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
