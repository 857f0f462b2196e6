package io.graphtool.tlc.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.output.StatePrinter;
import tlc2.tool.Action;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;
import tlc2.tool.liveness.Liveness;
import tlc2.value.IValue;

/**
 * Prints a counterexample through TLC's own printer, so that {@code -tool} and {@code -difftrace}
 * work. Where the release has them, it serves ALIAS, POSTCONDITION and {@code -dumpTrace} too,
 * names the violated properties, and warns of missing fairness.
 */
final class TracePrinter {
  private static final int NO_LOOP = 0;

  private static final Class<?>[] STATE_PARAMETERS = {
    TLCStateInfo.class, TLCState.class, int.class
  };

  private final Method printState =
      Reflection.find(
              StatePrinter.class, "printInvariantViolationStateTraceState", STATE_PARAMETERS)
          .orElseGet(() -> Reflection.method(StatePrinter.class, "printState", STATE_PARAMETERS));
  private final Method printBackToState =
      Reflection.find(StatePrinter.class, "printBackToState", TLCStateInfo.class, int.class)
          .orElseGet(
              () ->
                  Reflection.method(
                      StatePrinter.class, "printBackToState", TLCStateInfo.class, long.class));

  /** A finite trace is a violation however it goes on, and so is printed without its loop. */
  void print(Counterexample trace, boolean finite, ITool tool) {
    List<TLCStateInfo> states = new ArrayList<>();
    for (Counterexample.Visit visit : trace.visits()) {
      states.add(describe(visit.state(), visit.action(), states.size() + 1));
    }
    if (!trace.exact()) {
      MP.printWarning(
          EC.TLC_FEATURE_UNSUPPORTED,
          "The loop below returns to a state with the same VIEW; the variables outside the VIEW do"
              + " not repeat.");
    }
    MP.printError(EC.TLC_TEMPORAL_PROPERTY_VIOLATED, violatedNames(trace));
    MP.printError(EC.TLC_COUNTER_EXAMPLE);
    TLCState previous = null;
    for (int i = 0; i < states.size(); i++) {
      TLCStateInfo shown =
          alias(tool, states, i, i + 1 < states.size() ? i + 1 : trace.loopStart());
      // TLC cannot print the difference of two aliases.
      boolean aliased = !shown.state.getClass().equals(states.get(i).state.getClass());
      Reflection.run(printState, null, shown, aliased ? null : previous, i + 1);
      previous = states.get(i).state;
    }
    int loopNumber = trace.loopStart() + 1;
    if (finite) {
      loopNumber = NO_LOOP;
    } else if (trace.closingAction() == null) {
      StatePrinter.printStutteringState(loopNumber);
      if (trace.violated().stream().anyMatch(Claim::callsForFairness)) {
        Reflection.find(Liveness.class, "printStutteringCounterExampleWarning", ITool.class)
            .ifPresent(warnIfUnfair -> Reflection.run(warnIfUnfair, null, tool));
      }
    } else {
      TLCState last = states.get(states.size() - 1).state;
      Reflection.run(
          printBackToState, null, describe(last, trace.closingAction(), loopNumber), loopNumber);
    }
    runPostCondition(tool, states, trace.closingAction(), loopNumber);
  }

  private static TLCStateInfo describe(TLCState state, @Nullable Action action, int number) {
    TLCStateInfo info =
        action == null
            ? new TLCStateInfo(state)
            : Reflection.construct(
                    TLCStateInfo.class, List.of(TLCState.class, Action.class), state, action)
                .orElseGet(() -> new TLCStateInfo(state, action.getLocation()));
    info.stateNumber = number;
    return info;
  }

  private static String[] violatedNames(Counterexample trace) {
    return Reflection.find(Action.class, "getNameOfDefault").stream()
        .flatMap(
            name -> trace.violated().stream().map(claim -> Reflection.call(name, claim.source())))
        .map(String::valueOf)
        .distinct()
        .toArray(String[]::new);
  }

  private static TLCStateInfo alias(ITool tool, List<TLCStateInfo> states, int index, int next) {
    TLCStateInfo current = states.get(index);
    TLCState successor = states.get(next).state;
    Supplier<List<TLCStateInfo>> prefix = () -> new ArrayList<>(states.subList(0, index));
    return Reflection.find(
            ITool.class, "evalAlias", TLCStateInfo.class, TLCState.class, Supplier.class)
        .map(alias -> Reflection.call(alias, tool, current, successor, prefix))
        .or(
            () ->
                Reflection.find(ITool.class, "evalAlias", TLCStateInfo.class, TLCState.class)
                    .map(alias -> Reflection.call(alias, tool, current, successor)))
        .map(TLCStateInfo.class::cast)
        .orElse(current);
  }

  private static void runPostCondition(
      ITool tool, List<TLCStateInfo> states, @Nullable Action closing, int loopNumber) {
    Method check =
        Reflection.find(ITool.class, "checkPostConditionWithCounterExample", IValue.class)
            .orElse(null);
    if (check == null) {
      return;
    }
    try {
      Class<?> type = Class.forName("tlc2.value.impl.CounterExample");
      Object action = closing != null ? closing : Action.class.getField("UNKNOWN").get(null);
      Reflection.construct(
              type, List.of(List.class, Action.class, int.class), states, action, loopNumber)
          .ifPresent(value -> Reflection.run(check, tool, value));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot hand the counterexample to the postcondition", e);
    }
  }
}
