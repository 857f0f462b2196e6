package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Parses a block of a model's transitions, and leaves out those of probability 0.
 *
 * <p>In some formats a line names a state, and the transitions below it leave that state. A block's
 * first transitions then get their source when the blocks before it are known.
 */
abstract class TransitionLines implements BlockParser {
  private static final int INHERITED = -1;

  /** What the parsers of one file share. Only the calling thread changes it. */
  static final class Shared {
    /** Null if only the graph is asked for. */
    final @Nullable ModelBuilder model;

    /** The transitions that the file has listed so far, with those of probability 0. */
    long listed;

    private final boolean keepsZeros;
    private int lastState;

    Shared(Reading reading, @Nullable ModelBuilder model) {
      this.model = model;
      keepsZeros = reading.settings.keepsZeros;
    }
  }

  private final Shared shared;
  private boolean hasZeros;

  /** Where a parser puts what a graph has no place for; null if only the graph is asked for. */
  final @Nullable Annotations annotations;

  /** The state that the transitions at hand leave. */
  int state;

  TransitionLines(Shared shared) {
    this.shared = shared;
    annotations = shared.model == null ? null : new Annotations();
  }

  /** Parses one line or more, and moves past them. Returns false if no transitions are left. */
  abstract boolean parseLine(Cursor in, Batch out);

  @Override
  public void parse(Block block) {
    state = INHERITED;
    for (boolean more = true; more && block.cursor.hasLine(); ) {
      more = parseLine(block.cursor, block.batch);
    }
    hasZeros = false;
    for (int edge = 0; edge < block.batch.size; edge++) {
      hasZeros |= block.batch.weights.getDouble(edge) == 0;
    }
  }

  @Override
  public void complete(Block block) {
    Batch batch = block.batch;
    for (int edge = 0; edge < batch.size && batch.sources[edge] == INHERITED; edge++) {
      batch.sources[edge] = shared.lastState;
    }
    shared.lastState = state == INHERITED ? shared.lastState : state;
    shared.listed += batch.size;
    if (shared.model != null && annotations != null) {
      shared.model.add(batch, annotations);
      annotations.clear();
    }
    if (hasZeros && !shared.keepsZeros) {
      batch.removeZeros();
    }
  }
}
