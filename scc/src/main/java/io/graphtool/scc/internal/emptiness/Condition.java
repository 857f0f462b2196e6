package io.graphtool.scc.internal.emptiness;

import static java.util.Objects.requireNonNull;

import io.graphtool.scc.internal.emptiness.ConditionTree.Operator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * An acceptance condition in arrays, operands before their operators, so that one loop evaluates
 * it. Equal atoms are one node, and so is a run of {@code &} or of {@code |}. Immutable.
 *
 * <p>The marks that it names are renumbered densely, as <i>slots</i>. A <i>literal</i> is a set of
 * arcs: {@code 2 * slot} those with the mark, {@code 2 * slot + 1} those without.
 */
public final class Condition {
  private static final int[] NONE = {};

  private final ConditionTree[] trees;
  private final int[][] operands;
  private final int[][] users;
  private final int[] marks;
  private final int[] literals;
  private final int[][] atomsOfSlot;

  public Condition(ConditionTree root) {
    Numbering numbering = new Numbering(root);
    trees = numbering.nodes.toArray(new ConditionTree[0]);
    operands = numbering.operands.toArray(new int[0][]);
    users = IntLists.invert(operands, trees.length);
    marks = IntLists.sortedDistinct(numbering.marks.toIntArray());
    literals = new int[trees.length];
    int[][] slotOfNode = new int[trees.length][];
    for (int node = 0; node < trees.length; node++) {
      int slot = Arrays.binarySearch(marks, trees[node].mark);
      literals[node] = 2 * slot + (trees[node].complemented ? 1 : 0);
      slotOfNode[node] = trees[node].isAtom() ? new int[] {slot} : NONE;
    }
    atomsOfSlot = IntLists.invert(slotOfNode, marks.length);
  }

  /** Returns the largest mark that the condition names, or -1. */
  public int largestMark() {
    return marks.length == 0 ? -1 : marks[marks.length - 1];
  }

  /** Tells whether a cycle is accepted, given the marks on some of its arcs and those on all. */
  public boolean accepts(IntPredicate onSomeArc, IntPredicate onEveryArc) {
    return values(onSomeArc, onEveryArc)[root()];
  }

  /** As {@link #accepts}, for each node. */
  boolean[] values(IntPredicate onSomeArc, IntPredicate onEveryArc) {
    boolean[] values = new boolean[nodeCount()];
    for (int node = 0; node < values.length; node++) {
      ConditionTree tree = trees[node];
      if (tree.isAtom()) {
        boolean occurs =
            tree.complemented ? !onEveryArc.test(tree.mark) : onSomeArc.test(tree.mark);
        values[node] = occurs == (tree.operator == Operator.INF);
      } else {
        values[node] = combine(node, values);
      }
    }
    return values;
  }

  /**
   * Tells whether a component with just these marks, all below 64, may hold an accepted cycle. A no
   * is certain. So is a yes, if the only atoms are {@code Inf} of marks.
   */
  public boolean mayAccept(long markBits) {
    boolean[] values = new boolean[nodeCount()];
    for (int node = 0; node < values.length; node++) {
      ConditionTree tree = trees[node];
      boolean present = (markBits >>> tree.mark & 1) != 0;
      values[node] =
          switch (tree.operator) {
            case INF -> present || tree.complemented;
            case FIN -> present || !tree.complemented;
            default -> combine(node, values);
          };
    }
    return values[root()];
  }

  /** Returns the value of a node that is no atom, from the values of the nodes before it. */
  boolean combine(int node, boolean[] values) {
    boolean neutral = operator(node) == Operator.AND || operator(node) == Operator.TRUE;
    for (int operand : operands[node]) {
      if (values[operand] != neutral) {
        return !neutral;
      }
    }
    return neutral;
  }

  /**
   * Returns the slots of those of some ascending marks that the condition names, ascending. It goes
   * through the shorter of the two lists, as either may hold thousands.
   */
  int[] slotsOf(int[] someMarks) {
    IntArrayList slots = new IntArrayList(Math.min(someMarks.length, marks.length));
    for (int mark : someMarks.length < marks.length ? someMarks : marks) {
      int slot = Arrays.binarySearch(marks, mark);
      if (slot >= 0 && IntLists.contains(someMarks, mark)) {
        slots.add(slot);
      }
    }
    return slots.toIntArray();
  }

  int slotCount() {
    return marks.length;
  }

  int nodeCount() {
    return trees.length;
  }

  int root() {
    return trees.length - 1;
  }

  ConditionTree tree(int node) {
    return trees[node];
  }

  Operator operator(int node) {
    return trees[node].operator;
  }

  int[] operands(int node) {
    return operands[node];
  }

  /** Returns the nodes that have this one as an operand. */
  int[] users(int node) {
    return users[node];
  }

  int[] atomsOf(int slot) {
    return atomsOfSlot[slot];
  }

  int literal(int atom) {
    return literals[atom];
  }

  static int slotOf(int literal) {
    return literal >> 1;
  }

  static boolean isComplement(int literal) {
    return (literal & 1) != 0;
  }

  /** Lists the nodes of a tree in post-order, without recursion. */
  private static final class Numbering {
    private record Visit(ConditionTree node, List<ConditionTree> operands, IntArrayList numbers) {}

    final List<ConditionTree> nodes = new ArrayList<>();
    final List<int[]> operands = new ArrayList<>();
    final IntArrayList marks = new IntArrayList();
    private final IdentityHashMap<ConditionTree, Integer> numbers = new IdentityHashMap<>();
    private final IdentityHashMap<ConditionTree, Boolean> flattened = new IdentityHashMap<>();
    private final Map<Long, Integer> atoms = new HashMap<>();

    Numbering(ConditionTree root) {
      Deque<Visit> path = new ArrayDeque<>(List.of(visit(root)));
      while (!path.isEmpty()) {
        Visit top = path.element();
        if (top.numbers.size() == top.operands.size()) {
          numbers.put(top.node, add(path.pop()));
        } else {
          ConditionTree operand = top.operands.get(top.numbers.size());
          Integer number = numbers.get(operand);
          if (number == null) {
            path.push(visit(operand));
          } else {
            top.numbers.add(number.intValue());
          }
        }
      }
    }

    /** A shared subtree is merged into one user only, or the result could be exponential. */
    private Visit visit(ConditionTree node) {
      List<ConditionTree> found = new ArrayList<>();
      if (node.left != null) {
        Deque<ConditionTree> rest = new ArrayDeque<>(List.of(node));
        while (!rest.isEmpty()) {
          ConditionTree next = rest.pop();
          if (next == node
              || (next.operator == node.operator && flattened.put(next, true) == null)) {
            rest.push(requireNonNull(next.right));
            rest.push(requireNonNull(next.left));
          } else {
            found.add(next);
          }
        }
      }
      return new Visit(node, found, new IntArrayList(found.size()));
    }

    private int add(Visit visit) {
      ConditionTree node = visit.node;
      if (node.isAtom()) {
        int kind = (node.complemented ? 2 : 0) + (node.operator == Operator.FIN ? 1 : 0);
        Integer twin = atoms.putIfAbsent(4L * node.mark + kind, nodes.size());
        if (twin != null) {
          return twin;
        }
        marks.add(node.mark);
      }
      nodes.add(node);
      operands.add(visit.numbers.toIntArray());
      return nodes.size() - 1;
    }
  }
}
