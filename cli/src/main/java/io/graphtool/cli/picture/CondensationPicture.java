package io.graphtool.cli.picture;

import io.graphtool.cli.picture.Picture.Anchor;
import io.graphtool.io.VertexNames;
import io.graphtool.scc.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The acyclic graph of the strong components, with their sizes and kinds. */
public final class CondensationPicture {
  private static final int LINE = 15;
  private static final int NAMES_SHOWN = 3;
  private static final int NAMES_IN_TOOLTIP = 12;
  private static final int STACK = 4;

  /** What one box stands for. */
  private static final class Group {
    final List<String> names = new ArrayList<>();
    int firstRank;
    int componentCount;
    int trivialCount;
    int vertexCount;
    boolean bottom;

    List<String> lines() {
      String vertices = Captions.count(vertexCount, "vertex");
      if (componentCount > 1) {
        String trivial =
            trivialCount == componentCount
                ? "all trivial"
                : trivialCount == 0 ? "none trivial" : Captions.count(trivialCount) + " trivial";
        return List.of(Captions.count(componentCount, "component"), vertices + ", " + trivial);
      }
      return vertexCount == 1
          ? List.of(Captions.shorten(names.get(0)))
          : List.of(vertices, Captions.shorten(someNames(NAMES_SHOWN)));
    }

    String someNames(int limit) {
      int shown = Math.min(limit, names.size());
      return String.join(", ", names.subList(0, shown)) + (shown < vertexCount ? ", …" : "");
    }

    String tooltip() {
      String subject =
          componentCount > 1
              ? Captions.count(componentCount, "component")
              : "component " + firstRank;
      return subject + ": " + someNames(NAMES_IN_TOOLTIP);
    }

    String kind() {
      return (componentCount > 1 ? "group" : "component")
          + (trivialCount == componentCount ? " trivial" : "")
          + (bottom ? " bottom" : "");
    }
  }

  private CondensationPicture() {}

  /** Draws each component, or if they are many the largest ones and groups of the others. */
  public static Picture of(StrongComponents components, VertexNames names) {
    Picture picture = new Picture("Strong components");
    picture.note(
        String.join(
            " · ",
            Captions.count(components.vertexCount(), "vertex"),
            Captions.count(components.componentCount(), "component"),
            Captions.count(components.trivialCount()) + " trivial",
            Captions.count(components.bottomCount()) + " bottom"));
    ComponentGroups grouping = ComponentGroups.of(components);
    explain(grouping, picture);
    Group[] groups = tally(components, names, grouping);
    Layers layers = new Layers();
    for (Group group : groups) {
      List<String> lines = group.lines();
      double text =
          lines.stream()
              .mapToDouble(line -> Captions.width(line, Picture.FONT))
              .max()
              .orElseThrow();
      // A box grows with the number of digits of its size.
      double padding = 2.5 * StrictMath.log10(group.vertexCount) + stack(group) / 2.0;
      layers.add(Math.max(30, text + 20 + 2 * padding), LINE * lines.size() + 11 + 2 * padding);
    }
    List<Layers.Box> boxes = layers.connect(grouping.successors, picture);
    for (int index = 0; index < groups.length; index++) {
      Group group = groups[index];
      Layers.Box box = boxes.get(index);
      picture.group(group.kind(), group.tooltip(), () -> draw(group, box, picture));
    }
    return picture;
  }

  private static void explain(ComponentGroups grouping, Picture picture) {
    if (grouping.rule == ComponentGroups.Rule.LANDMARKS) {
      picture.note(
          "Summary: the largest components stand alone. A stack holds those that reach, and are"
              + " reached from, the same ones of them.");
    } else if (grouping.rule == ComponentGroups.Rule.DEPTH) {
      picture.note("Summary: a stack holds components at about the same depth.");
    }
    if (grouping.impliedCount > 0) {
      picture.note(
          "Left out: " + Captions.count(grouping.impliedCount, "arc") + " beside a longer path.");
    }
    picture.key(Palette.tint(Palette.BLUE), Palette.BLUE, "has a cycle");
    picture.key(Palette.PAPER, Palette.GREY, "trivial: no cycle");
    picture.key(Palette.PAPER, Palette.ORANGE, "bottom: no way out (double line)");
  }

  private static Group[] tally(
      StrongComponents components, VertexNames names, ComponentGroups grouping) {
    Group[] groups = new Group[grouping.count()];
    Arrays.setAll(groups, index -> new Group());
    int[] order = components.topologicalOrder();
    for (int rank = order.length - 1; rank >= 0; rank--) {
      Group group = groups[grouping.groupOf[order[rank]]];
      group.firstRank = rank;
      group.componentCount++;
      group.trivialCount += components.isTrivial(order[rank]) ? 1 : 0;
      group.bottom = components.isBottom(order[rank]);
    }
    for (int vertex = 0; vertex < components.vertexCount(); vertex++) {
      Group group = groups[grouping.groupOf[components.componentOf(vertex)]];
      if (group.vertexCount++ < NAMES_IN_TOOLTIP) {
        group.names.add(names.nameOf(vertex));
      }
    }
    return groups;
  }

  private static int stack(Group group) {
    return group.componentCount > 1 ? STACK : 0;
  }

  private static void draw(Group group, Layers.Box box, Picture picture) {
    boolean trivial = group.trivialCount == group.componentCount;
    String fill = trivial ? Palette.PAPER : Palette.tint(Palette.BLUE);
    String edge = group.bottom ? Palette.ORANGE : trivial ? Palette.GREY : Palette.BLUE;
    double round = trivial ? 3 : 11;
    double wide = box.width() - stack(group);
    double high = box.height() - stack(group);
    if (stack(group) > 0) {
      picture.box(box.x() + STACK, box.y() + STACK, wide, high, round, fill, edge);
    }
    picture.box(box.x(), box.y(), wide, high, round, fill, edge);
    if (group.bottom) {
      picture.box(box.x() + 2.5, box.y() + 2.5, wide - 5, high - 5, round - 2.5, fill, edge);
    }
    List<String> lines = group.lines();
    for (int line = 0; line < lines.size(); line++) {
      double y = box.y() + high / 2 + LINE * (line - (lines.size() - 1) / 2.0);
      String colour = line == 0 ? Palette.INK : Palette.MUTED;
      picture.text(box.x() + wide / 2, y, Anchor.MIDDLE, colour, lines.get(line));
    }
  }
}
