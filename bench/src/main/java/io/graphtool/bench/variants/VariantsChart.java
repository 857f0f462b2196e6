package io.graphtool.bench.variants;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG with a panel for each input, a row for each variant and a dot for each thread count. */
final class VariantsChart {
  private static final List<String> COLORS = List.of("#000000", "#0072b2", "#009e73", "#d55e00");
  private static final int COLUMNS = 2;
  private static final int LABEL_WIDTH = 110;
  private static final int PLOT_WIDTH = 320;
  private static final int PANEL_WIDTH = LABEL_WIDTH + PLOT_WIDTH + 30;
  private static final int ROW_HEIGHT = 20;
  private static final int MARGIN = 40;
  private static final int FASTEST_MILLIS = 3;

  private final List<Integer> threadCounts;
  private final Map<String, Map<String, double[]>> panels = new LinkedHashMap<>();
  private final StringBuilder svg = new StringBuilder();

  VariantsChart(List<Integer> threadCounts) {
    this.threadCounts = threadCounts;
  }

  void add(String panel, String variant, double[] millisByThreadCount) {
    panels
        .computeIfAbsent(panel, unused -> new LinkedHashMap<>())
        .put(variant, millisByThreadCount);
  }

  String toSvg() {
    int rowCount = panels.values().stream().mapToInt(Map::size).max().orElse(0);
    int panelHeight = rowCount * ROW_HEIGHT + 2 * MARGIN;
    int height = MARGIN + (panels.size() + COLUMNS - 1) / COLUMNS * panelHeight;
    svg.setLength(0);
    tag(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='12'>",
        COLUMNS * PANEL_WIDTH, height);
    tag("<rect width='100%%' height='100%%' fill='white'/>");
    drawLegend();
    int index = 0;
    for (Map.Entry<String, Map<String, double[]>> panel : panels.entrySet()) {
      tag(
          "<g transform='translate(%d,%d)'>",
          index % COLUMNS * PANEL_WIDTH + LABEL_WIDTH, 2 * MARGIN + index / COLUMNS * panelHeight);
      drawPanel(panel.getKey(), panel.getValue());
      tag("</g>");
      index++;
    }
    tag("</svg>");
    return svg.toString();
  }

  private void drawLegend() {
    for (int series = 0; series < threadCounts.size(); series++) {
      int x = LABEL_WIDTH + 90 * series;
      int threads = threadCounts.get(series);
      tag("<circle cx='%d' cy='20' r='4' fill='%s'/>", x, COLORS.get(series));
      tag("<text x='%d' y='24'>%d thread%s</text>", x + 8, threads, threads == 1 ? "" : "s");
    }
    tag(
        "<text x='%d' y='24'>Milliseconds on %d cores. Hollow: stopped at %d.</text>",
        PANEL_WIDTH + LABEL_WIDTH,
        Runtime.getRuntime().availableProcessors(),
        Stopwatch.LIMIT_MILLIS);
  }

  private void drawPanel(String title, Map<String, double[]> rows) {
    int bottom = rows.size() * ROW_HEIGHT;
    tag("<text y='-10' font-weight='bold'>%s</text>", title);
    for (int millis : new int[] {3, 10, 30, 100, 300, 1000}) {
      tag("<path d='M%.1f 0v%d' stroke='#ccc'/>", xOf(millis), bottom);
      tag("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", xOf(millis), bottom + 16, millis);
    }
    int top = 0;
    for (Map.Entry<String, double[]> row : rows.entrySet()) {
      tag("<text x='-10' y='%d' text-anchor='end'>%s</text>", top + 14, row.getKey());
      tag("<path d='M0 %dh%d' stroke='#eee'/>", top + ROW_HEIGHT, PLOT_WIDTH);
      for (int series = 0; series < row.getValue().length; series++) {
        double millis = row.getValue()[series];
        String color = COLORS.get(series);
        tag(
            "<circle cx='%.1f' cy='%d' r='3' stroke='%s' fill='%s'/>",
            xOf(millis), top + 4 + 4 * series, color, Double.isFinite(millis) ? color : "none");
      }
      top += ROW_HEIGHT;
    }
  }

  private static double xOf(double millis) {
    double share =
        Math.log(millis / FASTEST_MILLIS)
            / Math.log((double) Stopwatch.LIMIT_MILLIS / FASTEST_MILLIS);
    return PLOT_WIDTH * Math.max(0, Math.min(1, share));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  private void tag(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
