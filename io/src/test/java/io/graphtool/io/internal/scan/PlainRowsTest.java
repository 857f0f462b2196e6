package io.graphtool.io.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.internal.collect.Batch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainRowsTest {
  private static final String NOISE = "0123456789 \t\r\n:/-a\u00B1";

  /** Whatever the fast paths accept, the careful tokenizer must read the same way. */
  @Test
  void acceptsOnlyWhatTheTokenizerReadsAlike() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 50_000; round++) {
      byte[] text = rowsWithOneSlip(random);
      int first = round % 2;
      Cursor fast = Cursor.over(text, 0, text.length);
      Batch rows = new Batch();
      PlainRows.ofVertices('a', first, 500_000_000, PlainRows.Weight.OPTIONAL).scan(fast, rows);
      Cursor careful = Cursor.over(text, 0, text.length);
      Batch expected = new Batch();
      for (int row = 0; row < rows.size; row++, accepted++) {
        assertThat(careful.take("a")).isTrue();
        careful.weight(
            expected,
            expected.add(careful.vertex(first, 500_000_000), careful.vertex(first, 500_000_000)));
        careful.endLine();
        assertThat(new long[] {rows.source(row), rows.target(row), rows.weights.getLong(row)})
            .isEqualTo(
                new long[] {
                  expected.source(row), expected.target(row), expected.weights.getLong(row)
                });
      }
      assertThat(fast.position).isEqualTo(careful.position);
      assertThat(fast.line).isEqualTo(careful.line);
    }
    assertThat(accepted).isGreaterThan(100_000);
  }

  private static byte[] rowsWithOneSlip(Random random) {
    StringBuilder text = new StringBuilder();
    int fields = 2 + random.nextInt(2);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    for (int row = 0; row < 5; row++) {
      text.append('a');
      for (int field = 0; field < fields; field++) {
        text.append(' ').append(1 + random.nextInt(1 << random.nextInt(28)));
      }
      text.append(lineEnd);
    }
    int at = random.nextInt(text.length());
    text.replace(at, at + random.nextInt(2), "" + NOISE.charAt(random.nextInt(NOISE.length())));
    return text.toString().getBytes(ISO_8859_1);
  }
}
