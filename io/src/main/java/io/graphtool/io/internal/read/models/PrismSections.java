package io.graphtool.io.internal.read.models;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows the transitions in PRISM's combined file, {@code .pexp}. A comment heads each
 * section. Only the labels are kept, and only if they are asked for.
 */
final class PrismSections {
  private static final String LABELS = "# Labels";
  private static final String NAMED_REWARDS = "# Reward structure \"";
  private static final Set<String> HEADINGS =
      Set.of(LABELS, "# States", "# Observations", "# Reward structure");

  private final Reading reading;
  private final @Nullable ModelBuilder model;
  private boolean started;

  /** Null in any other section. */
  private @Nullable LabelLines labels;

  PrismSections(Reading reading, @Nullable ModelBuilder model) {
    this.reading = reading;
    this.model = model;
  }

  static boolean isAtHeading(Cursor in) {
    return in.peek() == '#'
        && (HEADINGS.contains(in.rest()) || in.rest().startsWith(NAMED_REWARDS));
  }

  /** Returns whether the transitions have ended. */
  boolean haveStarted() {
    return started;
  }

  /** Reads the rest of a block. */
  void read(Cursor in) {
    while (in.hasLine()) {
      started = true;
      if (isAtHeading(in)) {
        labels = null;
        if (model != null && model.wantsLabels() && in.rest().equals(LABELS)) {
          model.expectOwnLabels();
          labels = new LabelLines(model.labels(), reading.names());
        }
      }
      if (labels == null) {
        in.skipLine();
      } else {
        labels.parseLine(in);
      }
    }
  }
}
