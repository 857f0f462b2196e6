package io.graphtool.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void readsAllMembersOfAnArchiveAndRefusesOneCutShort(String compressor) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    int firstMemberEnd = 0;
    for (String member : List.of("1 2\n2 ", "3\n")) {
      firstMemberEnd = archive.size();
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(compressor, archive)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    byte[] bytes = archive.toByteArray();
    assertThat(SmallFile.of("x", bytes).outcome()).isEqualTo("3: 1>2 2>3");
    for (int length : new int[] {12, firstMemberEnd - 1, firstMemberEnd + 5, bytes.length - 1}) {
      assertThat(SmallFile.of("x", Arrays.copyOf(bytes, length)).outcome())
          .contains("archive is cut short");
    }
  }

  /** Three vertices, and the arcs 0 to 1, 0 to 2 and 2 to 0. */
  static byte[] galois(int version, int... weights) {
    ByteBuffer bytes = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    for (long word : new long[] {version, weights.length == 0 ? 0 : 4, 3, 3, 2, 2, 3}) {
      bytes.putLong(word);
    }
    for (int target : version == 1 ? new int[] {1, 2, 0, 0} : new int[] {1, 0, 2, 0, 0, 0}) {
      bytes.putInt(target);
    }
    for (int weight : weights) {
      bytes.putInt(weight);
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void readsGaloisFromAFileOrAPipe(int version, @TempDir Path folder) throws IOException {
    byte[] bytes = galois(version, 5, -1, 7);
    String expected = "3: 0>1=5 0>2=4294967295 2>0=7";
    assertThat(SmallFile.of("x.gr", bytes).outcome()).isEqualTo(expected);
    assertThat(SmallFile.describe(GraphFiles.read(Files.write(folder.resolve("x.gr"), bytes))))
        .isEqualTo(expected);
    assertThat(SmallFile.of("x.gr", galois(version)).outcome()).isEqualTo("3: 0>1 0>2 2>0");
    for (int length = 8; length < bytes.length; length++) {
      assertThat(SmallFile.of("x.gr", Arrays.copyOf(bytes, length)).outcome())
          .contains("cut short");
    }
  }

  @Test
  void refusesGaloisWeightsThatPaddingHasShifted() throws IOException {
    assertThat(SmallFile.of("x.gr", galois(2, 0, 0, 5, 6, 7)).outcome()).contains("padding");
  }

  /** Nine vertices, and the edges 2 to 1, 9 to 1 and 9 to 9. */
  static byte[] dimacsBitmap(int declared) {
    return ("15\nc x\np edge 9 " + declared + "\n\0\200\0\0\0\0\0\0\200\200").getBytes(ISO_8859_1);
  }

  @Test
  void readsTheBinaryFormOfDimacs() throws IOException {
    byte[] bytes = dimacsBitmap(3);
    assertThat(SmallFile.of("x.col.b", bytes).outcome()).isEqualTo("9: 2-1 9-1 9-9");
    assertThat(SmallFile.of("x.col.b", dimacsBitmap(6)).outcome()).isEqualTo("9: 2-1 9-1 9-9");
    assertThat(SmallFile.of("x.col.b", dimacsBitmap(4)).outcome()).contains("declares 4");
    assertThat(SmallFile.of("x.col.b", Arrays.copyOf(bytes, bytes.length - 1)).outcome())
        .contains("8 of its 9 rows");
  }

  @Test
  void suspectsFloatsInGalois() throws IOException {
    assertThat(SmallFile.of("x.gr", galois(1, 0, 0, 0)).read().warnings()).isEmpty();
    int half = Float.floatToIntBits(0.5f);
    SmallFile sample = SmallFile.of("x.gr", galois(1, half, half, 0));
    assertThat(sample.read().warnings())
        .singleElement()
        .asString()
        .contains("withWeight(\"float32\")");
    assertThat(sample.with(ReadOptions.defaults().withWeight("float32")).outcome())
        .isEqualTo("3: 0>1=0.5 0>2=0.5 2>0=0.0");
  }
}
