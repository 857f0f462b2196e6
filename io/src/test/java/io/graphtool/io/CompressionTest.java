package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  static byte[] compress(String compressor, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (compressor) {
          case "gzip" -> new GZIPOutputStream(bytes);
          case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
          default -> new ZstdOutputStream(bytes).setChecksum(true);
        }) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static String outcome(byte[]... pieces) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(pieces).forEach(bytes::writeBytes);
    return SmallFile.of("x", bytes.toByteArray()).outcome();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2"})
  void readsPastZerosBetweenAndAfterMembers(String compressor) throws IOException {
    byte[] first = compress(compressor, "a b\n");
    byte[] empty = compress(compressor, "");
    byte[] second = compress(compressor, "b c\n");
    assertThat(outcome(first, new byte[3], empty, second, new byte[200_000]))
        .isEqualTo("3: a>b b>c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "zstd"})
  void refusesOtherDataAfterAMemberAndEveryCut(String compressor) throws IOException {
    byte[] member = compress(compressor, "a b\n");
    String damaged = "x: the " + compressor + " archive is cut short";
    assertThat(outcome(member, new byte[2], "b c\n".getBytes(UTF_8))).startsWith(damaged);
    for (int length = 1; length < member.length; length++) {
      assertThat(outcome(member, Arrays.copyOf(member, length))).startsWith(damaged);
    }
  }

  @Test
  void readsAllFramesOfZstd() throws IOException {
    byte[] skippable = HexFormat.of().parseHex("502a4d180400000001020304");
    assertThat(outcome(skippable, compress("zstd", "a b\n"), skippable, compress("zstd", "b c\n")))
        .isEqualTo("3: a>b b>c");
  }

  @Test
  void refusesAZstdWindowPastTheLimit() throws IOException {
    assertThat(outcome(HexFormat.of().parseHex("28b52ffd00a021000061206220")))
        .contains("more than the limit of 128 MiB");
  }
}
