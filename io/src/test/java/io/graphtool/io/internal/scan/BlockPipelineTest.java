package io.graphtool.io.internal.scan;

import static io.graphtool.testing.Interleavings.check;

import io.graphtool.testing.Interleavings;
import java.util.Arrays;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Explores the interleavings of a leader and its helpers, with fewer jobs than blocks. */
@Timeout(600)
class BlockPipelineTest {
  private static final int INTERLEAVINGS = 50;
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
  @CsvSource({"false, 2, 4", "true, 2, 4", "false, 1, 2", "true, 1, 2", "true, 1, 0"})
  void deliversEachBlockUpToTheFaultOnceAndInOrderAndAllThreadsEnd(
      boolean mayStall, int helperCount, int faultyBlock) {
    Interleavings.explore(
        INTERLEAVINGS, () -> run(new Numbered(mayStall, faultyBlock), helperCount));
  }

  private static void run(Numbered text, int helperCount) {
    BlockPipeline pipeline =
        new BlockPipeline(text, () -> text, text, Runnable::run, () -> {}, JOBS);
    Block first = new Block();
    first.failure = text.faultyBlock == 0 ? new IllegalArgumentException() : null;
    pipeline.adopt(first, text);
    Runnable[] helpers = new Runnable[helperCount];
    Arrays.fill(helpers, (Runnable) () -> help(pipeline));
    Interleavings.concurrently(() -> lead(pipeline, text), helpers);
  }

  private static void lead(BlockPipeline pipeline, Numbered text) {
    boolean failed = false;
    try {
      pipeline.lead();
    } catch (IllegalArgumentException fault) {
      failed = true;
    }
    check(failed == text.faultyBlock < BLOCKS, "the fault was lost");
    check(text.delivered == text.faultyBlock, "a block was lost");
  }

  /** A helper may come at any time, and may stop coming. */
  private static void help(BlockPipeline pipeline) {
    for (int step = 0; step < BLOCKS; step++) {
      pipeline.help();
      check(!Thread.currentThread().isInterrupted(), "a helper goes back interrupted");
    }
  }
}
