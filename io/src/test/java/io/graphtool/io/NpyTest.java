package io.graphtool.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.internal.read.arrays.NpyArray;
import io.graphtool.io.internal.source.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  /** The values are in the order of storage. Those of {@code f2} are given as their bits. */
  static SmallFile array(String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    ByteBuffer bytes = ByteBuffer.allocate(200 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("\223NUMPY\1\0".getBytes(ISO_8859_1)).putShort((short) header.length());
    bytes.put(header.getBytes(ISO_8859_1));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f8" -> bytes.putDouble(value);
        case "f4" -> bytes.putFloat((float) value);
        case "i8", "u8" -> bytes.putLong((long) value);
        case "i4", "u4" -> bytes.putInt((int) (long) value);
        case "i2", "u2", "f2" -> bytes.putShort((short) value);
        default -> bytes.put((byte) value);
      }
    }
    return SmallFile.of("x", Arrays.copyOf(bytes.array(), bytes.position()));
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, 0.1, 0.1",
    ">f8, -2.5, -2.5",
    "<f4, 0.5, 0.5",
    "<f2, 48640, -1.5",
    ">f2, 1, 5.9604644775390625E-8",
    "<i8, -5e9, -5000000000",
    ">u8, 5e9, 5000000000",
    ">i4, -7, -7",
    "<u4, 4e9, 4000000000",
    "<i2, -7, -7",
    ">u2, 65000, 65000",
    "|i1, -7, -7",
    "|u1, 200, 200"
  })
  void readsEveryTypeInEitherByteOrder(String type, double stored, String weight)
      throws IOException {
    assertThat(array(type, false, "2, 2", 0, stored, stored, 0).outcome())
        .isEqualTo("2: 0-1=" + weight);
  }

  @Test
  void leadsArcsFromRowToColumnInEitherOrder() throws IOException {
    assertThat(array("|b1", false, "3, 3", 0, 1, 0, 0, 0, 1, 1, 0, 0).outcome())
        .isEqualTo("3: 0>1 1>2 2>0");
    assertThat(array("|b1", true, "3, 3", 0, 0, 1, 1, 0, 0, 0, 1, 0).outcome())
        .isEqualTo("3: 2>0 0>1 1>2");
    try (Source source = array("<i4", true, "2, 3", 1, 4, 2, 5, 3, 6).input().open()) {
      assertThat(NpyArray.open(source).readRowMajor()).containsExactly(1, 2, 3, 4, 5, 6);
    }
  }

  @Test
  void readsATriangleOfDistancesAndListsOfEdges() throws IOException {
    assertThat(array("<f8", false, "3,", 0, Double.NaN, 4).outcome())
        .startsWith("3: 0")
        .contains("=0.0", "=4.0");
    assertThat(array("<i8", false, "3,", 2, 5, 4).outcome()).isEqualTo("3: 0-1=2 0-2=5 1-2=4");
    assertThat(array("<f8", true, "2, 3", 1, 2, 2, 3, 0.5, 4).outcome())
        .isEqualTo("3: 1>2=0.5 2>3=4.0");
    assertThat(array("<i8", false, "2, 4", 0, 1, 2, 3, 1, 2, 3, 0).outcome())
        .isEqualTo("4: 0>1 1>2 2>3 3>0");
    SmallFile square = array("<i8", false, "2, 2", 5, 6, 6, 7);
    assertThat(square.read().warnings())
        .anyMatch(warning -> warning.contains("withEndColumns(\"1\", \"2\")"));
    assertThat(square.with(ReadOptions.defaults().withEndColumns("1", "2")).outcome())
        .isEqualTo("3: 5>6 6>7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<f8; 2, 2, 1; has 3 dimensions", "<f8; 4,; no triangle",
            "<f8; 1, 4; neither a square matrix",
        "<f8; 3, 3; ends before its 3 x 3 values", "<f8; 1, 1; more data follows",
            "|O; 2, 2; Python objects",
        "<c16; 2, 2; complex", "<f8; 2000000000, 2000000000; ends before",
            "<f8; 900000000, 2; ends before",
        "<f8; 99999999999999999999,; damaged"
      })
  void refusesWithTheCause(String type, String shape, String cause) throws IOException {
    assertThat(array(type, false, shape, 1, 2, 3, 4).outcome()).startsWith("x: ").contains(cause);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesPointsInThePlane(boolean fortran) throws IOException {
    assertThat(array("<f8", fortran, "3, 2", 0.5, 1.5, 2.5, 3.5, 4.5, 5.5).outcome())
        .contains("points");
  }
}
