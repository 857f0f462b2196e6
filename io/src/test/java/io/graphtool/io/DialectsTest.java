package io.graphtool.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.internal.source.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DialectsTest {
  static Stream<Dialect> dialects() {
    return Dialect.all();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void readsTheGraphAndWarnsOnlyOfDoubt(Dialect dialect) throws IOException {
    NamedGraph graph = dialect.sample().read();
    assertThat(SmallFile.describe(graph)).isEqualTo(dialect.graph());
    if (dialect.warning().isEmpty()) {
      assertThat(graph.warnings()).isEmpty();
    } else {
      assertThat(String.join("\n", graph.warnings())).contains(dialect.warning());
    }
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void readsTheSameWithABorderAtEveryOffset(Dialect dialect) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n")) {
      SmallFile sample =
          dialect.sample().with(dialect.sample().text().replace("\n", lineEnd).getBytes(UTF_8));
      for (int blockBytes = 1; blockBytes <= Math.min(sample.bytes().length, 120); blockBytes++) {
        assertThat(sample.outcome(blockBytes, 1 + blockBytes % 3))
            .as("blocks of %d", blockBytes)
            .isEqualTo(dialect.graph().replace("\n", lineEnd));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void readsTheSameHoweverItWasSaved(Dialect dialect) throws IOException {
    String text = dialect.sample().text();
    Map<String, byte[]> saved = new LinkedHashMap<>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      saved.put(encoding, ("\uFEFF" + text).getBytes(Charset.forName(encoding)));
    }
    saved.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
    saved.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
    saved.put("no last line end", text.substring(0, text.length() - 1).getBytes(UTF_8));
    saved.put("empty lines around", ("\n \n" + text + "\n\n").getBytes(UTF_8));
    saved.put("lone CR", text.replace('\n', '\r').getBytes(UTF_8));
    saved.put("trailing blanks", text.replace("\n", " \n").getBytes(UTF_8));
    for (Map.Entry<String, byte[]> way : saved.entrySet()) {
      String outcome = dialect.sample().with(way.getValue()).outcome();
      assertThat(outcome.replace('\r', '\n').replace(" \n", "\n"))
          .as(way.getKey())
          .isEqualTo(dialect.graph());
    }
  }

  @Test
  void namesALegacyEncodingThatItGuessed() throws IOException {
    SmallFile sample = SmallFile.of("x.txt", "Dvo\370\341k b\n".getBytes(ISO_8859_1));
    assertThat(sample.read().warnings())
        .singleElement()
        .asString()
        .contains("Dvoøák", "withEncoding");
    NamedGraph stated =
        sample.with(ReadOptions.defaults().withEncoding(Charset.forName("windows-1250"))).read();
    assertThat(SmallFile.describe(stated)).isEqualTo("2: Dvořák>b");
    assertThat(stated.warnings()).isEmpty();
  }

  @Test
  void keepsAFirstEdgeThatOnlyLookedLikeCounts() throws IOException {
    NamedGraph graph = SmallFile.of("x.txt", "9 2000" + " | 1 2".repeat(1000)).read();
    assertThat(graph.edgeCount()).isEqualTo(1001);
    assertThat(SmallFile.describe(graph)).endsWith(" 9>2000");
    assertThat(graph.warnings()).singleElement().asString().contains("withHeader");
  }

  @Test
  void readsAMetisLineLongerThanTheLimitOfOtherLines() throws IOException {
    int leaves = 2_500_000;
    StringBuilder text = new StringBuilder((leaves + 1) + " " + leaves + "\n");
    for (int leaf = 2; leaf <= leaves + 1; leaf++) {
      text.append(leaf).append(' ');
    }
    assertThat(text.length()).isGreaterThan(Limits.LINE_BYTES);
    NamedGraph star = SmallFile.of("star", text + "\n1".repeat(leaves)).read();
    assertThat(star.edgeCount()).isEqualTo(leaves);
    assertThat(star.edges().target(leaves - 1)).isEqualTo(leaves);
  }
}
