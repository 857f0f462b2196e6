package io.graphtool.io.internal.collect;

import io.graphtool.io.GraphFormat;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code ReadOptions}, which never change once it has them. Null leaves it open.
 */
public final class Settings {
  public @Nullable GraphFormat format;
  public @Nullable Boolean directed;
  public @Nullable String weight;
  public @Nullable List<String> endColumns;
  public @Nullable Boolean header;
  public @Nullable Boolean decimalComma;
  public @Nullable Charset encoding;
  public boolean lenient;
  public boolean dropsZeros;
  public boolean keepsWeights = true;

  /** Small enough to stay in a core's cache. Tests lower it to put a border at every offset. */
  public int blockBytes = 1 << 18;

  public Settings copy() {
    Settings copy = new Settings();
    copy.format = format;
    copy.directed = directed;
    copy.weight = weight;
    copy.endColumns = endColumns;
    copy.header = header;
    copy.decimalComma = decimalComma;
    copy.encoding = encoding;
    copy.lenient = lenient;
    copy.blockBytes = blockBytes;
    copy.dropsZeros = dropsZeros;
    copy.keepsWeights = keepsWeights;
    return copy;
  }

  /** Returns whether the user wants every weight to be 1. */
  public boolean ignoresWeights() {
    return "none".equalsIgnoreCase(weight);
  }

  /** Returns the column or attribute that the user named, if any. */
  public @Nullable String namedWeight() {
    return ignoresWeights() ? null : weight;
  }
}
