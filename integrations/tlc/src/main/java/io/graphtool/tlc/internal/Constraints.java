package io.graphtool.tlc.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.ITool;

/** Looks into a model's constraints on states and actions. */
final class Constraints {
  private Constraints() {}

  /** Returns whether any of them uses {@code TLCGet}, itself or through definitions. */
  static boolean callTlcGet(ITool tool) {
    Deque<SemanticNode> open = new ArrayDeque<>();
    for (String getter : List.of("getModelConstraints", "getActionConstraints")) {
      Object constraints = Reflection.call(Reflection.method(tool.getClass(), getter), tool);
      Collections.addAll(open, (SemanticNode[]) constraints);
    }
    Set<SemanticNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!open.isEmpty()) {
      SemanticNode node = open.pop();
      if (!seen.add(node)) {
        continue;
      } else if (node instanceof SymbolNode symbol && isTlcGet(symbol.getName().toString())) {
        return true;
      } else if (node instanceof OpApplNode call) {
        open.push(call.getOperator());
      } else if (node instanceof OpArgNode passed) {
        open.push(passed.getOp());
      }
      SemanticNode[] children = node.getChildren();
      for (int i = 0; children != null && i < children.length; i++) {
        if (children[i] != null) {
          open.push(children[i]);
        }
      }
    }
    return false;
  }

  private static boolean isTlcGet(String name) {
    return name.equals("TLCGet") || name.endsWith("!TLCGet");
  }
}
