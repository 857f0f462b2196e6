package io.graphtool.io.internal.read.models;

import io.graphtool.core.DecisionProcess;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/**
 * Collects what a model has beyond its graph: choices, actions and labels. It takes the blocks in
 * the order of the file, on the calling thread.
 */
public final class ModelBuilder {
  /** The kinds whose weights are probabilities and never rates. */
  private static final Set<String> DISCRETE_KINDS = Set.of("dtmc", "mdp", "pomdp", "smg");

  /** The kinds in which no single scheduler sees every state and makes every choice. */
  private static final Set<String> RICHER_KINDS = Set.of("pomdp", "ipomdp", "smg", "stpg", "csg");

  /** Storm writes six digits, so the sum of a wide choice may be off by a few of the sixth. */
  private static final double SUM_TOLERANCE = 1e-3;

  private final Reading reading;
  private final boolean wantsLabels;
  private final Choices choices = new Choices();
  private final Actions actions = new Actions();
  private final StateLabels labels = new StateLabels();
  private final BitSet timedStates = new BitSet();
  private String kind = "";
  private boolean hasOwnLabels;

  // The choice and the action at hand, which may have started in an earlier block.
  private int state = -1;
  private int choiceNumber;
  private int unnumberedCount;
  private int action = Actions.NONE;
  private double sum;

  private int stateWithNegativeWeight = -1;
  private int stateWithWrongSum = -1;
  private double wrongSum;

  public ModelBuilder(Reading reading, boolean wantsLabels) {
    this.reading = reading;
    this.wantsLabels = wantsLabels;
  }

  /** Takes the model's kind as the file states it, in lower case, such as {@code mdp}. */
  void setKind(String kind) {
    this.kind = kind;
  }

  boolean wantsLabels() {
    return wantsLabels;
  }

  /** Notes that the file lists the labels itself, so that no other file is needed for them. */
  void expectOwnLabels() {
    hasOwnLabels = true;
  }

  public boolean hasOwnLabels() {
    return hasOwnLabels;
  }

  public StateLabels labels() {
    return labels;
  }

  public Actions actions() {
    return actions;
  }

  void add(Batch batch, Annotations annotations) {
    int nextChoice = 0;
    int nextAction = 0;
    // One turn past the last transition takes what starts there, and holds for the next block.
    for (int edge = 0; edge <= batch.size; edge++) {
      for (; startsAt(annotations.choiceStarts, nextChoice, edge); nextChoice++) {
        int number = annotations.choiceNumbers.getInt(nextChoice);
        startChoice(number == Annotations.UNNUMBERED ? ++unnumberedCount : number);
      }
      for (; startsAt(annotations.actionStarts, nextAction, edge); nextAction++) {
        action = actions.numberOf(annotations.actions.get(nextAction));
      }
      if (edge < batch.size) {
        addTransition(batch.sources[edge], batch.targets[edge], batch.weights.getDouble(edge));
      }
    }
    for (int i = 0; wantsLabels && i < annotations.labels.size(); i++) {
      labels.declare(annotations.labels.get(i)).add(annotations.labelledStates.getInt(i));
    }
    for (int i = 0; i < annotations.timedStates.size(); i++) {
      timedStates.set(annotations.timedStates.getInt(i));
    }
  }

  private static boolean startsAt(IntArrayList starts, int index, int edge) {
    return index < starts.size() && starts.getInt(index) == edge;
  }

  private void startChoice(int number) {
    if (number != choiceNumber) {
      endChoice();
      choiceNumber = number;
    }
  }

  private void addTransition(int source, int target, double weight) {
    if (source != state) {
      endChoice();
      state = source;
      sum = 0;
    }
    if (weight < 0 && stateWithNegativeWeight < 0) {
      stateWithNegativeWeight = source;
    }
    sum += weight;
    if (weight != 0) {
      actions.set(choices.add(source, choiceNumber, target), action);
    }
  }

  /** The sum is NaN, and so passes, if a weight is an interval or has parameters. */
  private void endChoice() {
    if (state >= 0 && stateWithWrongSum < 0 && Math.abs(sum - 1) > SUM_TOLERANCE) {
      stateWithWrongSum = state;
      wrongSum = sum;
    }
    state = -1;
  }

  /** Returns the process, and warns of what it does not capture. */
  public DecisionProcess finish() {
    endChoice();
    if (stateWithNegativeWeight >= 0) {
      throw new BadInput(
          "a transition of state " + nameOf(stateWithNegativeWeight) + " has a negative weight",
          "list probabilities or rates, and not the diagonal of a generator matrix");
    }
    if (stateWithWrongSum >= 0 && choices.isSorted() && DISCRETE_KINDS.contains(kind)) {
      reading.warn(
          0,
          "the probabilities of a choice of state "
              + nameOf(stateWithWrongSum)
              + " add up to "
              + (float) wrongSum
              + ", and were taken as if they added up to 1");
    }
    if (RICHER_KINDS.contains(kind)) {
      reading.warn(
          0,
          "this "
              + kind.toUpperCase(Locale.ROOT)
              + " is read as a decision process, where one scheduler sees and controls all states");
    }
    DecisionProcess process = choices.toProcess(reading.names().vertexCount(), actions);
    warnOfOpenAutomaton(process);
    return process;
  }

  /** Storm drops the rates of a state that can also act at once, before it checks a property. */
  private void warnOfOpenAutomaton(DecisionProcess process) {
    for (int timed = timedStates.nextSetBit(0);
        timed >= 0;
        timed = timedStates.nextSetBit(timed + 1)) {
      if (process.firstChoice(timed + 1) - process.firstChoice(timed) > 1) {
        reading.warn(
            0,
            "state "
                + nameOf(timed)
                + " has both rates and actions, and waiting counts as one of its choices");
        return;
      }
    }
  }

  private String nameOf(int anyState) {
    return reading.names().nameOf(anyState);
  }
}
