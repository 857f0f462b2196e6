package io.graphtool.io.internal.scan;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.Threads;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Explores the interleavings of a leader and its helpers, with fewer jobs than blocks. */
@Timeout(600)
class BlockPipelineTest {
  private static final int INTERLEAVINGS = 50 * Integer.getInteger("lincheck.scale", 1);
  private static final int BLOCKS = 4;
  private static final int JOBS = 2;

  /** A block's end is its number, and parsing copies that to its line. */
  private static final class Numbered implements BlockSupply, BlockParser, BlockPipeline.Delivery {
    final boolean mayStall;
    final int faultyBlock;
    int filled = 1;
    int delivered;

    Numbered(boolean mayStall, int faultyBlock) {
      this.mayStall = mayStall;
      this.faultyBlock = faultyBlock;
    }

    @Override
    public boolean mayStall() {
      return mayStall;
    }

    @Override
    public boolean isExhausted() {
      return filled == BLOCKS;
    }

    @Override
    public void fill(Cursor cursor) {
      cursor.end = filled++;
    }

    @Override
    public void parse(Block block) {
      if (block.cursor.end == faultyBlock) {
        throw new IllegalArgumentException();
      }
      block.cursor.line = block.cursor.end;
    }

    @Override
    public void deliver(Block block, BlockParser parser) {
      if (block.failure instanceof IllegalArgumentException fault) {
        throw fault;
      }
      check(block.cursor.line == delivered++, "a block is out of order, or was not parsed");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 2, 4", "true, 2, 4", "false, 1, 2", "true, 1, 2"})
  void deliversEachBlockUpToTheFaultOnceAndInOrderAndAllThreadsEnd(
      boolean mayStall, int helperCount, int faultyBlock) {
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Lincheck.runConcurrentTest(
          INTERLEAVINGS, () -> run(new Numbered(mayStall, faultyBlock), helperCount, workers));
    }
  }

  private static void run(Numbered text, int helperCount, Workers workers) {
    BlockPipeline pipeline = new BlockPipeline(text, () -> text, text, workers, JOBS);
    pipeline.adopt(new Block(), text);
    Thread[] helpers = new Thread[helperCount];
    for (int helper = 0; helper < helperCount; helper++) {
      helpers[helper] = new Thread(() -> help(pipeline));
      helpers[helper].start();
    }
    boolean failed = false;
    try {
      pipeline.lead();
    } catch (IllegalArgumentException fault) {
      failed = true;
    }
    check(failed == text.faultyBlock < BLOCKS, "the fault was lost");
    check(text.delivered == text.faultyBlock, "a block was lost");
    for (Thread helper : helpers) {
      Threads.join(helper);
    }
  }

  private static void help(BlockPipeline pipeline) {
    pipeline.help();
    check(!Thread.currentThread().isInterrupted(), "a helper goes back interrupted");
  }

  /** AssertJ would add its own steps to every interleaving. */
  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
