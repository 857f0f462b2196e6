package io.graphtool.io.internal.read.models.hoa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void reportsTheBytesAsItReadsThem() {
    byte[] text = "0 ".repeat(100_000).getBytes(UTF_8);
    List<Long> reports = new ArrayList<>();
    Source source = Source.of(new ByteArrayInputStream(text), "long.hoa");
    Lexer lexer = new Lexer(source, (phase, done, total) -> reports.add(done));
    while (lexer.kind() != Lexer.Kind.END_OF_FILE) {
      lexer.advance();
    }
    assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(200_000L);
  }
}
