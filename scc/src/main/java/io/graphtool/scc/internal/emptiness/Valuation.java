package io.graphtool.scc.internal.emptiness;

import io.graphtool.scc.internal.emptiness.ConditionTree.Operator;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a condition says of one region of the graph, judged by the colours of its arcs. One instance
 * serves region after region, on one thread.
 */
final class Valuation {
  /**
   * A list of decisions about the cycle that is sought: that it satisfies one operand of a
   * disjunction, and none of those before it, since such cycles are sought elsewhere.
   */
  record Choice(int disjunction, int operandIndex, @Nullable Choice earlier) {}

  final Condition condition;

  private final ColouredGraph graph;
  private final Restriction restriction;
  private final Int2ObjectMap<int[]> slotsOfColour = new Int2ObjectOpenHashMap<>();

  /** Whether a cycle through all of the region's arcs satisfies a node. */
  private final boolean[] holds;

  /** Whether some cycle in the region might. */
  private final boolean[] possible;

  /** Whether the cycle that is sought must. */
  private final boolean[] required;

  private final int[] possibleOperands;
  private final int[] coloursWithSlot;

  /** Nodes that have just become required, or impossible, and whose effects are still to follow. */
  private final IntArrayList newlyRequired = new IntArrayList();

  private final IntArrayList newlyImpossible = new IntArrayList();

  // The region's colours are known here by their places in its list.
  private int[][] slotsAt = {};
  private int @Nullable [][] placesWithSlot;
  private boolean[] removed = {};
  private int colourCount;

  Valuation(Condition condition, ColouredGraph graph) {
    this.condition = condition;
    this.graph = graph;
    restriction = new Restriction(condition);
    holds = new boolean[condition.nodeCount()];
    possible = new boolean[holds.length];
    required = new boolean[holds.length];
    possibleOperands = new int[holds.length];
    coloursWithSlot = new int[condition.slotCount()];
  }

  /** Returns a valuation that says the same of a region, with a far shorter condition if it can. */
  Valuation restrictedTo(int[] colours) {
    ConditionTree shorter = restriction.to(slotsOf(colours));
    return shorter == null ? this : new Valuation(new Condition(shorter), graph);
  }

  int[][] slotsOf(int[] colours) {
    int[][] slots = new int[colours.length][];
    for (int place = 0; place < slots.length; place++) {
      slots[place] = slotsOfColour.get(colours[place]);
      if (slots[place] == null) {
        slots[place] = condition.slotsOf(graph.marksOfColour[colours[place]]);
        slotsOfColour.put(colours[place], slots[place]);
      }
    }
    return slots;
  }

  /** Turns to a region, and returns whether a cycle through all of its arcs is accepted. */
  boolean acceptsWhole(int[] colours) {
    slotsAt = slotsOf(colours);
    colourCount = colours.length;
    Arrays.fill(coloursWithSlot, 0);
    for (int[] slots : slotsAt) {
      for (int slot : slots) {
        coloursWithSlot[slot]++;
      }
    }
    for (int node = 0; node < holds.length; node++) {
      boolean atom = condition.tree(node).isAtom();
      holds[node] =
          atom
              ? occurs(condition.literal(node)) == (condition.operator(node) == Operator.INF)
              : condition.combine(node, holds);
      possible[node] = atom ? isPossibleAtom(node) : condition.combine(node, possible);
      possibleOperands[node] = 0;
      for (int operand : condition.operands(node)) {
        possibleOperands[node] += possible[operand] ? 1 : 0;
      }
    }
    return holds[condition.root()];
  }

  private boolean isPossibleAtom(int atom) {
    return occurs(condition.literal(atom) ^ (condition.operator(atom) == Operator.FIN ? 1 : 0));
  }

  private boolean occurs(int literal) {
    int count = coloursWithSlot[Condition.slotOf(literal)];
    return Condition.isComplement(literal) ? count < colourCount : count > 0;
  }

  /**
   * After {@link #acceptsWhole}, returns those of the region's colours that an accepted cycle with
   * these choices may have: none, if there can be no such cycle.
   *
   * <p>This is unit propagation. A required {@code Fin} removes colours. That may take the last arc
   * of some mark, so that an {@code Inf} becomes impossible, and the other side of its disjunction
   * required. Each node and each colour changes once, so a whole cascade takes linear time.
   */
  int[] usableColours(int[] colours, @Nullable Choice choices) {
    if (!possible[condition.root()]) {
      return new int[0];
    }
    Arrays.fill(required, false);
    newlyRequired.clear();
    newlyImpossible.clear();
    removed = new boolean[colours.length];
    placesWithSlot = null;
    require(condition.root());
    for (Choice choice = choices; choice != null; choice = choice.earlier) {
      int[] operands = condition.operands(choice.disjunction);
      require(operands[choice.operandIndex]);
      for (int i = 0; i < choice.operandIndex; i++) {
        ruleOut(operands[i]);
      }
    }
    IntArrayList usable = new IntArrayList();
    if (propagate()) {
      for (int place = 0; place < colours.length; place++) {
        if (!removed[place]) {
          usable.add(colours[place]);
        }
      }
    }
    return usable.toIntArray();
  }

  /** Returns false if a node turns out to be both required and impossible. */
  private boolean propagate() {
    while (!newlyImpossible.isEmpty() || !newlyRequired.isEmpty()) {
      boolean upwards = !newlyImpossible.isEmpty();
      int node = (upwards ? newlyImpossible : newlyRequired).popInt();
      if (required[node] && !possible[node]) {
        return false;
      } else if (upwards) {
        passUp(node);
      } else {
        passDown(node);
      }
    }
    return true;
  }

  private void passUp(int impossibleNode) {
    for (int user : condition.users(impossibleNode)) {
      if (--possibleOperands[user] == 0 || condition.operator(user) == Operator.AND) {
        ruleOut(user);
      } else if (required[user]) {
        passDown(user);
      }
    }
  }

  private void passDown(int requiredNode) {
    if (condition.operator(requiredNode) == Operator.FIN) {
      removeColoursIn(condition.literal(requiredNode));
    } else if (condition.operator(requiredNode) == Operator.AND
        || possibleOperands[requiredNode] == 1) {
      for (int operand : condition.operands(requiredNode)) {
        if (possible[operand]) {
          require(operand);
        }
      }
    }
  }

  private void require(int node) {
    if (!required[node]) {
      required[node] = true;
      newlyRequired.add(node);
    }
  }

  private void ruleOut(int node) {
    if (possible[node]) {
      possible[node] = false;
      newlyImpossible.add(node);
    }
  }

  private void removeColoursIn(int literal) {
    int slot = Condition.slotOf(literal);
    if (!occurs(literal)) {
      return;
    } else if (Condition.isComplement(literal)) {
      for (int place = 0; place < slotsAt.length; place++) {
        if (!IntLists.contains(slotsAt[place], slot)) {
          remove(place);
        }
      }
      return;
    } else if (placesWithSlot == null) {
      placesWithSlot = IntLists.invert(slotsAt, condition.slotCount());
    }
    for (int place : placesWithSlot[slot]) {
      remove(place);
    }
  }

  private void remove(int place) {
    if (removed[place]) {
      return;
    }
    removed[place] = true;
    colourCount--;
    for (int slot : slotsAt[place]) {
      if (--coloursWithSlot[slot] == 0) {
        for (int atom : condition.atomsOf(slot)) {
          if (!isPossibleAtom(atom)) {
            ruleOut(atom);
          }
        }
      }
    }
  }

  boolean isPossible(int node) {
    return possible[node];
  }

  /**
   * Returns a required disjunction that does not hold yet, and has no required operand. There is
   * one if the region is not accepted whole, and yet all of its colours are usable.
   */
  int openDisjunction() {
    int node = condition.root();
    while (!required[node] || holds[node] || hasRequiredOperand(node)) {
      node--;
    }
    return node;
  }

  private boolean hasRequiredOperand(int node) {
    for (int operand : condition.operands(node)) {
      if (required[operand]) {
        return true;
      }
    }
    return false;
  }

  /**
   * For a region that is accepted whole, returns few literals such that any cycle in it that meets
   * them all is accepted.
   */
  UnmetLiterals literalsToMeet(int[] colours) {
    double[] cost = new double[holds.length];
    int[] cheapestOperand = new int[holds.length];
    for (int node = 0; node < cost.length; node++) {
      boolean disjunction = condition.operator(node) == Operator.OR;
      cost[node] = condition.operator(node) == Operator.INF ? 1 : 0;
      cheapestOperand[node] = -1;
      for (int operand : condition.operands(node)) {
        if (!disjunction) {
          cost[node] += cost[operand];
        } else if (holds[operand] && (cheapestOperand[node] < 0 || cost[operand] < cost[node])) {
          cheapestOperand[node] = operand;
          cost[node] = cost[operand];
        }
      }
    }
    IntArrayList literals = new IntArrayList();
    Arrays.fill(required, false);
    required[condition.root()] = true;
    for (int node = condition.root(); node >= 0; node--) {
      if (required[node] && condition.operator(node) == Operator.INF) {
        literals.add(condition.literal(node));
      } else if (required[node]) {
        for (int operand : condition.operands(node)) {
          required[operand] |= cheapestOperand[node] < 0 || cheapestOperand[node] == operand;
        }
      }
    }
    return new UnmetLiterals(literals.toIntArray(), colours, slotsAt, condition.slotCount());
  }
}
