package io.graphtool.io.internal.read.lines;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.text.Entities;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** Reads the lines below Pajek's {@code *Vertices}, which may come in any order or not at all. */
final class PajekLabels {
  private PajekLabels() {}

  /** Names the vertices by their labels if each has one of its own, and stops at a section. */
  static void read(Reading reading, Lines lines, int vertexCount) {
    Cursor in = lines.cursor();
    NameTable names = new NameTable();
    Int2ObjectMap<String> early = new Int2ObjectOpenHashMap<>();
    boolean distinct = true;
    String legacy = null;
    for (; lines.skipComments("%") && in.peek() != '*'; in.skipLine()) {
      int vertex = PajekReader.vertex(in, vertexCount);
      int start = in.position;
      String label = label(in);
      legacy = legacy == null && !Bytes.isUtf8(in.bytes, start, in.position) ? label : legacy;
      distinct = distinct && !label.isEmpty() && vertex >= names.vertexCount();
      distinct = distinct && early.put(vertex, label) == null;
      while (distinct && early.containsKey(names.vertexCount())) {
        distinct = names.addNew(early.remove(names.vertexCount()));
      }
    }
    if (distinct && names.vertexCount() == vertexCount) {
      reading.nameVertices(names);
      if (legacy != null) {
        reading.warnOfLegacyText(legacy);
      }
    }
  }

  /** A label whose quote is not closed ends with its line. */
  private static String label(Cursor in) {
    if (!in.take('"')) {
      in.nextToken();
      return Entities.decode(in.token());
    }
    int start = in.position;
    in.position = Bytes.find(in.bytes, start, in.end, '"', '\n', '\r');
    String label = Entities.decode(Bytes.text(in.bytes, start, in.position));
    return in.bytes[in.position] == '"' ? label : label.stripTrailing();
  }
}
