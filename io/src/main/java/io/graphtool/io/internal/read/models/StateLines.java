package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Cursor;

/**
 * Parses formats in which a line names a state, and the transitions below it leave that state. A
 * block's first transitions get their source when the blocks before it are known.
 */
abstract class StateLines implements BlockParser {
  private static final int INHERITED = -1;

  /** What the blocks before have left; shared by the parsers of one file. */
  static final class Carry {
    int state;
  }

  private final Carry carry;

  /** The state that the transitions at hand leave. */
  int state;

  StateLines(Carry carry) {
    this.carry = carry;
  }

  /** Parses one line, and moves to the next. */
  abstract void parseLine(Cursor in, Batch out);

  @Override
  public void parse(Block block) {
    state = INHERITED;
    while (block.cursor.hasLine()) {
      parseLine(block.cursor, block.batch);
    }
  }

  @Override
  public void complete(Block block) {
    Batch batch = block.batch;
    for (int edge = 0; edge < batch.size && batch.sources[edge] == INHERITED; edge++) {
      batch.sources[edge] = carry.state;
    }
    carry.state = state == INHERITED ? carry.state : state;
  }
}
