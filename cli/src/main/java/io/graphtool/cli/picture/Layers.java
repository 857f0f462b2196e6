package io.graphtool.cli.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.math.KVectorChain;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Boxes and arrows in layers, placed by the Eclipse Layout Kernel, which no other class loads. */
final class Layers {
  private static final int PAGE_WIDTH = 1100;
  private static final double ROUNDING = 14;
  private static final String MARKED = "cut";

  record Box(double x, double y, double width, double height) {}

  private final List<Box> sizes = new ArrayList<>();

  void add(double width, double height) {
    sizes.add(new Box(0, 0, width, height));
  }

  /** Draws the arrows from each box to its successors, and returns where the boxes go. */
  List<Box> connect(BitSet[] successors, Picture picture) {
    return connect(successors, new BitSet[0], picture);
  }

  /** Also draws marked arrows, which are laid out against the direction of the others. */
  List<Box> connect(BitSet[] successors, BitSet[] marked, Picture picture) {
    ElkNode graph = layOut(successors, marked, Direction.DOWN);
    if (graph.getWidth() > PAGE_WIDTH) {
      ElkNode sideways = layOut(successors, marked, Direction.RIGHT);
      graph = sideways.getWidth() < graph.getWidth() ? sideways : graph;
    }
    picture.cover(graph.getWidth(), graph.getHeight());
    for (ElkEdge edge : graph.getContainedEdges()) {
      KVectorChain route = ElkUtil.createVectorChain(edge.getSections().get(0));
      if (MARKED.equals(edge.getIdentifier())) {
        List<KVector> back = KVectorChain.reverse(route);
        picture.group(MARKED, "to cut", () -> drawArrow(back, Palette.ORANGE, 2, picture));
      } else {
        drawArrow(route, Palette.MUTED, Picture.THIN, picture);
      }
    }
    return graph.getChildren().stream()
        .map(node -> new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()))
        .toList();
  }

  private ElkNode layOut(BitSet[] successors, BitSet[] marked, Direction direction) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(1));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 34.0);
    graph.setProperty(LayeredOptions.RANDOM_SEED, 1);
    for (Box size : sizes) {
      ElkGraphUtil.createNode(graph).setDimensions(size.width, size.height);
    }
    List<ElkNode> nodes = graph.getChildren();
    for (int from = 0; from < successors.length; from++) {
      for (int to : successors[from].stream().toArray()) {
        ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(to));
      }
    }
    for (int from = 0; from < marked.length; from++) {
      for (int to : marked[from].stream().toArray()) {
        ElkGraphUtil.createSimpleEdge(nodes.get(to), nodes.get(from)).setIdentifier(MARKED);
      }
    }
    new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    return graph;
  }

  private static void drawArrow(
      List<KVector> route, String colour, double thickness, Picture picture) {
    SvgPath path = new SvgPath().move(route.get(0).x, route.get(0).y);
    for (int at = 1; at < route.size() - 1; at++) {
      KVector corner = route.get(at);
      KVector before = toward(corner, route.get(at - 1));
      KVector after = toward(corner, route.get(at + 1));
      path.line(before.x, before.y).add('Q', corner.x, corner.y, after.x, after.y);
    }
    KVector tip = route.get(route.size() - 1);
    KVector tail = route.get(route.size() - 2);
    picture.arrow(path, tail.x, tail.y, tip.x, tip.y, colour, thickness);
  }

  private static KVector toward(KVector from, KVector to) {
    double share = Math.min(0.5, ROUNDING / from.distance(to));
    return to.clone().sub(from).scale(share).add(from);
  }
}
