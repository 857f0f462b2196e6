package io.graphtool.mst.internal.points;

import io.graphtool.core.internal.unionfind.SetIds;
import java.util.Arrays;

/**
 * The parts of the spanning tree at the start of one of Borůvka's rounds, and which nodes of the
 * k-d tree lie wholly within one of them.
 */
final class Fragments {
  /** The fragment of a node whose points are in several. */
  static final int MIXED = -1;

  private final KdTree tree;
  private final SetIds ofSlots;
  private final int[] ofNodes;

  /** Every leaf must be labelled, and then the inner nodes, before a node is asked about. */
  Fragments(KdTree tree, SetIds ofSlots) {
    this.tree = tree;
    this.ofSlots = ofSlots;
    this.ofNodes = new int[tree.nodeLimit()];
  }

  /** Each point alone, as before the first round. */
  static Fragments singletons(KdTree tree) {
    int[] slots = new int[tree.size()];
    Arrays.setAll(slots, slot -> slot);
    Fragments fragments = new Fragments(tree, new SetIds(slots));
    Arrays.fill(fragments.ofNodes, MIXED);
    return fragments;
  }

  void labelLeaf(int leaf) {
    int first = ofSlot(tree.start(leaf));
    int differences = 0;
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      differences |= ofSlot(slot) ^ first;
    }
    ofNodes[leaf] = differences == 0 ? first : MIXED;
  }

  void labelInnerNodes() {
    for (int node = tree.firstLeaf() - 1; node >= KdTree.ROOT; node--) {
      ofNodes[node] = ofNodes[2 * node] == ofNodes[2 * node + 1] ? ofNodes[2 * node] : MIXED;
    }
  }

  int ofSlot(int slot) {
    return ofSlots.of(slot);
  }

  int ofNode(int node) {
    return ofNodes[node];
  }
}
