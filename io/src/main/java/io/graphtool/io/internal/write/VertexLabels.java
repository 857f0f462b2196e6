package io.graphtool.io.internal.write;

import io.graphtool.io.internal.collect.DataColumn;
import java.util.function.IntUnaryOperator;

/** A number for each vertex, under a title that needs no escaping in any format. */
public record VertexLabels(String title, IntUnaryOperator ofVertex) {
  public VertexLabels {
    boolean plain = !title.isEmpty() && !title.equals("id") && !title.equals("weight");
    for (int at = 0; at < title.length(); at++) {
      plain &= title.charAt(at) < 128 && Character.isLetter(title.charAt(at));
    }
    if (!plain) {
      throw new IllegalArgumentException(
          "not a title of letters other than id or weight: " + title);
    }
  }

  DataColumn toColumn() {
    return new DataColumn(title, ofVertex::applyAsInt, false);
  }
}
