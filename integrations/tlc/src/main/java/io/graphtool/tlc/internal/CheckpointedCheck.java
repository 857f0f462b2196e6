package io.graphtool.tlc.internal;

import java.io.IOException;
import tlc2.TLCGlobals;
import tlc2.tool.ITool;
import tlc2.tool.liveness.LiveCheck;
import tlc2.util.IStateWriter;
import tlc2.util.statistics.IBucketStatistics;

/** TLC's own liveness check, for a run that writes or reads checkpoints, with our notes on it. */
public final class CheckpointedCheck extends LiveCheck {
  /** Called by TLC: see {@link Hook}. */
  public CheckpointedCheck(
      ITool tool, String metadir, IBucketStatistics statistics, IStateWriter writer)
      throws IOException {
    super(Hook.refusingSymmetry(tool), metadir, statistics, writer);
    String option = TLCGlobals.chkptExplicitlyEnabled() ? "-checkpoint" : "-recover";
    Hook.announceHandOver(option + " needs TLC's liveness graph on disk");
    if (TLCGlobals.getNumWorkers() > 1) {
      System.err.println(
          "graphtool: the check of TLC 2.18 can miss a violation unless -workers is 1");
    }
  }
}
