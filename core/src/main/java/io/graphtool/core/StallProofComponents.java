package io.graphtool.core;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.waitfree.Participant;
import io.graphtool.core.unionfind.UnionFind;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the same result as {@link ConnectedComponents#of}, but never waits for a helping thread:
 * the call returns even if all of them stall for good, at any step. That suits threads that may be
 * starved or suspended. It takes almost linear time and 12 bytes a vertex, and is thread-safe.
 *
 * <p>Blocks of edges are the jobs of a work-assignment tree (Shavit, Upfal and Zemach), and go into
 * a union-find without locks (Jayanti and Tarjan). Uniting an edge twice does no harm, so a block
 * that a stalled thread has begun is simply done again. With the {@code coarse-lock}, {@code
 * fine-lock} or {@code stm} union-find, a thread that stalls in a lock does hold up the others.
 *
 * <p>Unlike other calls, this one can leave threads behind. They are daemons, or the executor's.
 * Each stops at the end of its block of edges, and cannot change the result.
 */
public final class StallProofComponents {
  private static final int EDGES_A_BLOCK = 1 << 12;

  private final Workers caller;
  private final ComponentsJob job;
  private final int participantCount;
  private volatile boolean over;
  private volatile @Nullable Throwable helpersFailure;

  private StallProofComponents(EdgeList edges, Workers caller) {
    int blockCount = Math.max(1, caller.rangeCount(edges.edgeCount(), EDGES_A_BLOCK));
    this.caller = caller;
    participantCount =
        caller.execution().unionFind().isThreadSafe()
            ? Math.min(caller.threadCount(), blockCount)
            : 1;
    UnionFind sets = caller.execution().unionFind().create(edges.vertexCount());
    job = new ComponentsJob(edges, sets, blockCount, this::checkWanted);
  }

  /** Finds the components on all cores. */
  public static ConnectedComponents of(EdgeList edges) {
    return of(edges, Execution.allCores());
  }

  /** Finds the components with as many of the execution's threads as keep running. */
  public static ConnectedComponents of(EdgeList edges, Execution execution) {
    try (Workers caller = Workers.of(execution)) {
      return new StallProofComponents(edges, caller)
          .run(execution.executor().orElse(StallProofComponents::startDaemon));
    }
  }

  private ConnectedComponents run(Executor executor) {
    try {
      for (int id = 1; id < participantCount; id++) {
        recruit(executor, new Participant(id, participantCount));
      }
      // Only the caller reports, as a helper that stalled in the listener would hold its lock.
      job.uniteAll(
          new Participant(0, participantCount),
          done -> caller.progress().report("connected components", done, job.edgeCount()));
      checkWanted();
      return job.components(caller::checkCancelled);
    } finally {
      over = true;
    }
  }

  private void recruit(Executor executor, Participant helper) {
    try {
      executor.execute(() -> help(helper));
    } catch (RejectedExecutionException | OutOfMemoryError noThread) {
      // No different from a helper that stalls before its first step.
    }
  }

  private void help(Participant helper) {
    try {
      job.uniteAll(helper, done -> {});
    } catch (RuntimeException | Error e) {
      helpersFailure = e;
    }
  }

  private void checkWanted() {
    caller.checkCancelled();
    Throwable failure = helpersFailure;
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (over) {
      throw new CancellationException("the caller has left");
    }
  }

  private static void startDaemon(Runnable helper) {
    Thread thread = new Thread(helper, "graphtool-helper");
    thread.setDaemon(true);
    thread.start();
  }
}
