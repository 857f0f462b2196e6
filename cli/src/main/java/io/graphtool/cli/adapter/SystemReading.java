package io.graphtool.cli.adapter;

import io.graphtool.core.ProgressListener;
import io.graphtool.io.GraphInput;
import io.graphtool.io.LabelledModel;
import io.graphtool.scc.ltl.Ltl;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * How to read the systems on which a formula is checked.
 *
 * @param stutters whether a state with no way out gets a loop
 * @param lenient whether to only warn if an automaton declares states that it does not list
 * @param models reads a file that is not in the HOA format
 */
public record SystemReading(
    Ltl formula,
    boolean stutters,
    boolean lenient,
    Consumer<String> warnings,
    ProgressListener progress,
    Models models) {
  /** Reads a model with its labels. */
  public interface Models {
    LabelledModel read(GraphInput input) throws IOException;
  }
}
