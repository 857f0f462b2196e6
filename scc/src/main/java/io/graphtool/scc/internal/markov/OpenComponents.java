package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.plan.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strong components of the graph that the open states of a {@link Remainder} form with
 * the choices that are left. Those must lead to open states only.
 *
 * <p><b>Invariant.</b> In the parallel loops, each state and each word of a set has one writer.
 *
 * <p><b>Progress.</b> Wait-free within a loop.
 */
final class OpenComponents {
  private static final int GRAIN = 1 << 13;
  private static final int GRAIN_IN_WORDS = GRAIN / Long.SIZE;

  /**
   * With less than this share open, the open states get new numbers. Above it, the closed ones cost
   * less as isolated vertices than looking up the new number of every target would.
   */
  private static final double RENUMBERING_SHARE = 0.5;

  private final Remainder remainder;
  private final DecisionProcess process;
  private final Workers workers;

  /** The state of each vertex; null if states keep their numbers. */
  private final int @Nullable [] states;

  private OpenComponents(Remainder remainder, Workers workers) {
    this.remainder = remainder;
    this.workers = workers;
    process = remainder.process;
    boolean few = remainder.open.size() < RENUMBERING_SHARE * process.stateCount();
    states = few ? remainder.open.toArray(workers) : null;
  }

  /**
   * Labels each open state with the smallest state of its component.
   *
   * @param whole whether all states are open and no choice is dropped
   * @return the open states of one component: the one with most of them, if there is such
   */
  static BitVector label(Remainder remainder, boolean whole, Workers workers) {
    OpenComponents open = new OpenComponents(remainder, workers);
    return open.label(
        Decomposition.auto(whole ? remainder.process.graph() : open.graph(), workers));
  }

  private Digraph graph() {
    int vertexCount = states == null ? process.stateCount() : states.length;
    int[] firstArcs = new int[vertexCount + 1];
    workers.forEachRange(vertexCount, GRAIN, (worker, from, to) -> countArcs(from, to, firstArcs));
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      firstArcs[vertex + 1] += firstArcs[vertex];
    }
    int[] targets = new int[firstArcs[vertexCount]];
    workers.forEachRange(
        vertexCount, GRAIN, (worker, from, to) -> copyArcs(from, to, firstArcs, targets));
    return Digraph.of(firstArcs, targets);
  }

  /** Also leaves each open state's vertex in its label. */
  private void countArcs(int from, int to, int[] firstArcs) {
    for (int vertex = from; vertex < to; vertex++) {
      int state = stateOf(vertex);
      if (remainder.open.contains(state)) {
        remainder.labels[state] = vertex;
        int count = 0;
        for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
          count += Math.max(0, remainder.endIfLeft(c) - process.firstTransition(c));
        }
        firstArcs[vertex + 1] = count;
      }
    }
  }

  private void copyArcs(int from, int to, int[] firstArcs, int[] targets) {
    for (int vertex = from; vertex < to; vertex++) {
      int arc = firstArcs[vertex];
      for (int c = process.firstChoice(stateOf(vertex)); arc < firstArcs[vertex + 1]; c++) {
        for (int t = process.firstTransition(c), end = remainder.endIfLeft(c); t < end; t++) {
          targets[arc++] = vertexOf(process.target(t));
        }
      }
    }
  }

  private BitVector label(Partition components) {
    int[] smallest = components.smallestMembers();
    int dominantPart = dominantPartOf(components);
    BitVector dominant = remainder.open.emptyCopy();
    workers.forEachRange(
        dominant.wordCount(),
        GRAIN_IN_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            long members = 0;
            for (long bits = remainder.open.word(word); bits != 0; bits &= bits - 1) {
              int state = BitVector.lowest(word, bits);
              int part = components.partOf(vertexOf(state));
              remainder.labels[state] = stateOf(smallest[part]);
              members |= part == dominantPart ? 1L << state : 0;
            }
            dominant.setWord(word, members);
          }
        });
    return dominant;
  }

  /** A vote that finds any part with most of the vertices. If there is none, any part will do. */
  private static int dominantPartOf(Partition components) {
    int leader = 0;
    for (int vertex = 0, lead = 0; vertex < components.vertexCount(); vertex++) {
      leader = lead == 0 ? components.partOf(vertex) : leader;
      lead += components.partOf(vertex) == leader ? 1 : -1;
    }
    return leader;
  }

  private int stateOf(int vertex) {
    return states == null ? vertex : states[vertex];
  }

  private int vertexOf(int openState) {
    return states == null ? openState : remainder.labels[openState];
  }
}
