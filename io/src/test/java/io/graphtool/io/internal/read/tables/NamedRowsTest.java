package io.graphtool.io.internal.read.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.EdgeCollector;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.Settings;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts through a table must agree with the careful parser, on damaged rows too. */
class NamedRowsTest {
  private static final List<String> SLIPS =
      List.of(
          "", " ", "\t", ",", ";", "\"", "\"\"", "\\", "\\\"", "'=", "#", "% ", "//", "\n", "\r",
          "\f", "\u00A0", "\u00E0", "NA", "0", ".", "e", "-", "(", ")");

  private int simpleRows;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from to weight\nab c 12\n\"d e\" 7 1.5\nN longer-than-a-key 3\n",
        "from\tto\nab\tc d\n\"e\"\t7\nN\tx\n",
        "id,weight,to,from,directed,note\n1,2,ab,\"c,d\",true,\n2,3,\"e\",N,F,\"x\"\n",
        "from;to;type;weight\nab;\"c\";Undirected;1,5\nN;7;Directed;2\n"
      })
  void acceptsOnlyWhatTheCarefulParserReadsAlike(String text) {
    EdgeTable table = tableOf(text);
    String rows = text.substring(text.indexOf('\n') + 1);
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      byte[] damaged = withSlips(rows, random);
      assertThat(outcome(table, damaged, true))
          .as("%s", new String(damaged, UTF_8))
          .isEqualTo(outcome(table, damaged, false));
    }
    assertThat(simpleRows).isGreaterThan(3000);
  }

  @Test
  void aBorderFallsOnlyWhereTheCarefulParserStartsARow() {
    Random random = new Random(2);
    int cuts = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] text =
          withSlips("\"a\",\"b\n\",c\n\"\",\",\n\"\"\n\"\n\"5\\\"\",d\"\n".repeat(3), random);
      text =
          round % 10 > 0
              ? text
              : ("a,b\n".repeat(round / 50) + new String(text, UTF_8)).getBytes(UTF_8);
      boolean[] isRowStart = rowStarts(text);
      for (int length = 1; length <= text.length; length++) {
        int cut = new RowBorder(',').lastIn(Cursor.over(text, 0, length).bytes, length);
        assertThat(isRowStart[cut]).isTrue();
        cuts += cut > 0 ? 1 : 0;
      }
    }
    assertThat(cuts).isGreaterThan(100_000);
  }

  /** After a malformed row any place will do, as the reading ends there. */
  private static boolean[] rowStarts(byte[] text) {
    boolean[] starts = new boolean[text.length + 2];
    Fields fields = new Fields(',');
    Cursor in = Cursor.over(text, 0, text.length);
    int start = 0;
    try {
      for (starts[0] = true; in.hasLine(); start = Math.min(in.position, text.length)) {
        fields.split(in);
        fields.finish(in);
        starts[Math.min(in.position, text.length)] = true;
      }
    } catch (BadInput malformed) {
      Arrays.fill(starts, start, starts.length, true);
    }
    return starts;
  }

  private static byte[] withSlips(String rows, Random random) {
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? rows : rows.replace("\n", "\r\n"));
    for (int slip = random.nextInt(3); slip >= 0; slip--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), SLIPS.get(random.nextInt(SLIPS.size())));
    }
    return text.toString().getBytes(UTF_8);
  }

  private static EdgeTable tableOf(String text) {
    Source source = Source.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "x");
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Reading reading = new Reading(source, new Settings(), EdgeCollector.unbounded(), workers);
      return new EdgeTable(reading, TextTable.of(reading));
    }
  }

  private String outcome(EdgeTable table, byte[] rows, boolean fast) {
    NameTable names = new NameTable();
    PendingNames pending = new PendingNames(names);
    NamedRows simple = new NamedRows(table, pending);
    RowParser careful = new RowParser(table, pending, true, null);
    Cursor in = Cursor.over(rows, 0, rows.length);
    Batch out = new Batch();
    try {
      while (in.hasLine()) {
        int before = out.size;
        boolean more = !fast || simple.scan(in, out);
        simpleRows += out.size - before;
        if (more) {
          careful.parse(in, out);
        }
      }
    } catch (BadInput bad) {
      return in.line + ": " + bad.getMessage();
    }
    pending.lookUp(out);
    pending.resolve(out);
    StringBuilder text = new StringBuilder(in.line + " " + careful.warnings);
    for (int edge = 0; edge < out.size; edge++) {
      text.append('|').append(names.nameOf(out.source(edge))).append('|');
      text.append(names.nameOf(out.target(edge))).append('|').append(out.weights.getDouble(edge));
    }
    // The fast path may meet a fraction before it finds that the row has only one end.
    boolean integral =
        out.weights.isIntegral() || careful.warnings.containsKey(RowParser.Oddity.ONE_END);
    return text.append(out.undirected).append(integral).toString();
  }
}
