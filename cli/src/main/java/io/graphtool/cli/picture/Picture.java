package io.graphtool.cli.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A sheet with a title, lines of facts, a legend and a drawing. All its text is escaped here. */
public final class Picture {
  static final int FONT = 12;
  static final double THIN = 1.1;

  private static final int MARGIN = 28;
  private static final int LINE = 19;
  private static final int LEAST_WIDTH = 440;

  /** Which point of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private record Key(String fill, String outline, String meaning) {}

  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final List<Key> legend = new ArrayList<>();
  private final StringBuilder drawing = new StringBuilder();
  private double width;
  private double height;

  Picture(String title) {
    this.title = title;
  }

  /** Adds a line under the title. */
  Picture note(String note) {
    notes.add(note);
    return this;
  }

  void key(String fill, String outline, String meaning) {
    legend.add(new Key(fill, outline, meaning));
  }

  /** Makes the drawing, which starts at the origin, reach at least this far. */
  void cover(double x, double y) {
    width = Math.max(width, x);
    height = Math.max(height, y);
  }

  /** Groups what {@code content} draws under a class and a tooltip. */
  void group(String kind, String tooltip, Runnable content) {
    open("g", "class", kind)
        .append("><title>")
        .append(Captions.escape(tooltip))
        .append("</title>\n");
    content.run();
    drawing.append("</g>\n");
  }

  void stroke(SvgPath path, String colour, double thickness) {
    shape("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", thickness);
  }

  void dashes(SvgPath path, String colour) {
    shape("path", "d", path, "fill", "none", "stroke", colour, "stroke-dasharray", "2 3");
  }

  void fill(SvgPath path, String colour, double opacity) {
    shape("path", "d", path, "fill", colour, "fill-opacity", opacity);
  }

  /** Draws a path on to a tip, with a head that points away from the tail. */
  void arrow(SvgPath path, double tailX, double tailY, double x, double y, String colour) {
    arrow(path, tailX, tailY, x, y, colour, THIN);
  }

  void arrow(
      SvgPath path,
      double tailX,
      double tailY,
      double x,
      double y,
      String colour,
      double thickness) {
    double length = Math.max(StrictMath.hypot(x - tailX, y - tailY), 1e-9);
    double alongX = (x - tailX) / length * 7;
    double alongY = (y - tailY) / length * 7;
    SvgPath head = new SvgPath().move(x, y);
    head.line(x - alongX - alongY * 0.45, y - alongY + alongX * 0.45);
    head.line(x - alongX + alongY * 0.45, y - alongY - alongX * 0.45);
    open("g", "class", "arrow").append('>');
    stroke(path.line(x - alongX / 2, y - alongY / 2), colour, thickness);
    fill(head.add('Z'), colour, 1);
    drawing.append("</g>\n");
  }

  void dot(double x, double y, double radius, String colour) {
    shape("circle", "cx", x, "cy", y, "r", radius, "fill", colour);
  }

  void box(double x, double y, double wide, double high, double round, String fill, String edge) {
    shape(
        "rect", "x", x, "y", y, "width", wide, "height", high, "rx", round, "fill", fill, "stroke",
        edge);
  }

  /** Writes a line of text whose middle is at height {@code y}. */
  void text(double x, double y, Anchor anchor, String colour, String text) {
    String side = anchor == Anchor.START ? "start" : anchor == Anchor.END ? "end" : "middle";
    open("text", "x", x, "y", y + FONT * 0.35, "text-anchor", side, "fill", colour);
    drawing.append('>').append(Captions.escape(text)).append("</text>\n");
  }

  private void shape(String element, Object... attributes) {
    open(element, attributes).append("/>\n");
  }

  /** No attribute ever holds a user's text. */
  private StringBuilder open(String element, Object... attributes) {
    drawing.append('<').append(element);
    for (int at = 0; at < attributes.length; at += 2) {
      Object value = attributes[at + 1];
      drawing.append(' ').append(attributes[at]).append("=\"");
      drawing.append(value instanceof Double real ? SvgPath.spell(real) : value).append('"');
    }
    return drawing;
  }

  /** Writes the SVG document. */
  public void writeTo(OutputStream out) throws IOException {
    double inner = Math.max(width, LEAST_WIDTH);
    Picture heading = heading(inner);
    double top = MARGIN + heading.height + (height == 0 ? 0 : 18);
    String document =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="%3$s" \
        stroke-linecap="round" stroke-linejoin="round">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" rx="10" fill="%5$s"/>
        <g class="heading" transform="translate(%6$s %6$s)">
        <text y="14" font-size="18" font-weight="bold" fill="%7$s">%4$s</text>
        %8$s</g>
        <g class="drawing" transform="translate(%9$s %10$s)">
        %11$s</g>
        </svg>
        """
            .formatted(
                Math.round(inner + 2 * MARGIN),
                Math.round(top + height + MARGIN),
                FONT,
                Captions.escape(title),
                Palette.PAPER,
                MARGIN,
                Palette.INK,
                heading.drawing,
                Math.round(MARGIN + (inner - width) / 2),
                Math.round(top),
                drawing);
    out.write(document.getBytes(UTF_8));
  }

  private Picture heading(double room) {
    Picture heading = new Picture(title);
    double y = 16;
    for (String note : notes) {
      for (String line : wrap(note, room)) {
        y += LINE;
        heading.text(0, y, Anchor.START, Palette.MUTED, line);
      }
    }
    y += legend.isEmpty() ? 0 : LINE + 5;
    double x = 0;
    for (Key key : legend) {
      double wide = 17 + Captions.width(key.meaning, FONT);
      if (x > 0 && x + wide > room) {
        x = 0;
        y += LINE;
      }
      heading.box(x, y - 5.5, 11, 11, 3, key.fill, key.outline);
      heading.text(x + 17, y, Anchor.START, Palette.INK, key.meaning);
      x += wide + 14;
    }
    heading.cover(room, y + 8);
    return heading;
  }

  private static List<String> wrap(String note, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : note.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && Captions.width(lines.get(last) + " " + word, FONT) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
