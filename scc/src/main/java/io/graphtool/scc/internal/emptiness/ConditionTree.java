package io.graphtool.scc.internal.emptiness;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A node of an acceptance condition, as it is put together. Nodes may be shared and nested to any
 * depth, so they compare by identity and nothing recurses on them.
 */
public final class ConditionTree {
  /** What a node does. */
  enum Operator {
    TRUE,
    FALSE,
    INF,
    FIN,
    AND,
    OR
  }

  public static final ConditionTree TRUE = new ConditionTree(Operator.TRUE, 0, false, null, null);
  public static final ConditionTree FALSE = new ConditionTree(Operator.FALSE, 0, false, null, null);

  final Operator operator;
  final int mark;
  final boolean complemented;
  final @Nullable ConditionTree left;
  final @Nullable ConditionTree right;

  private ConditionTree(
      Operator operator,
      int mark,
      boolean complemented,
      @Nullable ConditionTree left,
      @Nullable ConditionTree right) {
    this.operator = operator;
    this.mark = mark;
    this.complemented = complemented;
    this.left = left;
    this.right = right;
  }

  static ConditionTree of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static ConditionTree inf(int mark, boolean complemented) {
    return new ConditionTree(Operator.INF, mark, complemented, null, null);
  }

  public static ConditionTree fin(int mark, boolean complemented) {
    return new ConditionTree(Operator.FIN, mark, complemented, null, null);
  }

  boolean isAtom() {
    return operator == Operator.INF || operator == Operator.FIN;
  }

  public ConditionTree and(ConditionTree other) {
    return join(Operator.AND, other, TRUE);
  }

  public ConditionTree or(ConditionTree other) {
    return join(Operator.OR, other, FALSE);
  }

  private ConditionTree join(Operator junction, ConditionTree other, ConditionTree neutral) {
    if (this == neutral || other == neutral) {
      return this == neutral ? other : this;
    }
    return new ConditionTree(junction, 0, false, this, other);
  }

  /** Spells the condition as the HOA format does. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Deque<Object> rest = new ArrayDeque<>();
    rest.push(this);
    while (!rest.isEmpty()) {
      Object next = rest.pop();
      if (!(next instanceof ConditionTree node)) {
        text.append(next);
      } else if (node.left != null && node.right != null) {
        node.pushOperand(node.right, rest);
        rest.push(node.operator == Operator.AND ? " & " : " | ");
        node.pushOperand(node.left, rest);
      } else if (node == TRUE || node == FALSE) {
        text.append(node == TRUE ? 't' : 'f');
      } else {
        text.append(node.operator == Operator.INF ? "Inf(" : "Fin(");
        text.append(node.complemented ? "!" : "").append(node.mark).append(')');
      }
    }
    return text.toString();
  }

  private void pushOperand(ConditionTree operand, Deque<Object> rest) {
    boolean bracketed = operand.left != null && operand.operator != operator;
    rest.push(bracketed ? ")" : "");
    rest.push(operand);
    rest.push(bracketed ? "(" : "");
  }
}
