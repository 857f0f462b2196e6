package io.graphtool.tlc.internal;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprNode;
import tlc2.output.EC;
import tlc2.tool.EvalControl;
import tlc2.tool.IActionItemList;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateFun;
import tlc2.util.Context;
import tlc2.value.IBoolValue;
import tlc2.value.IValue;
import util.Assert;

/** A proposition of a temporal formula: an expression that only TLC can evaluate. */
sealed interface Atom {
  /** Whether the value depends on a step's second state. */
  boolean isAction();

  boolean evaluate(Step step);

  /** Any expression without a temporal operator. */
  record Plain(Expression expression, boolean isAction) implements Atom {
    @Override
    public boolean evaluate(Step step) {
      return isAction
          ? holdsOfStep(expression, step)
          : asBoolean(
              step.tool.eval(expression.node(), expression.context(), step.from),
              EC.TLC_LIVE_STATE_PREDICATE_NON_BOOL);
    }
  }

  /**
   * {@code <<A>>_v}: a step of the action A that changes the subscript v.
   *
   * @param group the number in {@link ActionGroups} of A, less any guards that stand beside this
   *     atom in the formula; or {@link ActionGroups#NONE}
   * @param coversAllVariables whether v changes whenever the state does
   */
  record Taken(Expression action, Expression subscript, int group, boolean coversAllVariables)
      implements Atom {
    @Override
    public boolean isAction() {
      return true;
    }

    @Override
    public boolean evaluate(Step step) {
      Successors known = shortcut(step);
      return known != null
          ? isShownBy(known, step.successorIndex(), step)
          : changesSubscript(step.tool, step.from, step.to()) && holdsOfStep(action, step);
    }

    private @Nullable Successors shortcut(Step step) {
      return group == ActionGroups.NONE ? null : step.successorsWithActions;
    }

    private boolean isShownBy(Successors known, int index, Step step) {
      return known.isMadeBy(index, group)
          && !known.isStuttering(index)
          && (coversAllVariables || changesSubscript(step.tool, step.from, known.state(index)));
    }

    @SuppressWarnings("ReferenceEquality") // Only saves two evaluations.
    private boolean changesSubscript(ITool tool, TLCState from, TLCState to) {
      return from != to && !subscriptIn(from, tool).equals(subscriptIn(to, tool));
    }

    private IValue subscriptIn(TLCState state, ITool tool) {
      return tool.eval(subscript.node(), subscript.context(), state);
    }
  }

  /** {@code ENABLED <<A>>_v}. Such a step counts even if a constraint cuts it off. */
  record Enabled(Taken taken) implements Atom {
    @Override
    public boolean isAction() {
      return false;
    }

    @Override
    public boolean evaluate(Step step) {
      Successors known = taken.shortcut(step);
      if (known != null) {
        for (int index = 0; index < known.size(); index++) {
          if (taken.isShownBy(known, index, step)) {
            return true;
          }
        }
        if (known.isComplete()) {
          return false;
        }
      }
      return step.tool.enabled(
              taken.action.node(),
              Context.branch(taken.action.context()),
              step.from,
              TLCStateFun.Empty,
              (ExprNode) taken.subscript.node(),
              IActionItemList.CHANGED)
          != null;
    }
  }

  private static boolean holdsOfStep(Expression action, Step step) {
    return asBoolean(
        step.tool.eval(action.node(), action.context(), step.from, step.to(), EvalControl.Clear),
        EC.TLC_LIVE_ENCOUNTERED_NONBOOL_PREDICATE);
  }

  private static boolean asBoolean(IValue value, int error) {
    if (!(value instanceof IBoolValue)) {
      Assert.fail(error);
    }
    return ((IBoolValue) value).getVal();
  }
}
