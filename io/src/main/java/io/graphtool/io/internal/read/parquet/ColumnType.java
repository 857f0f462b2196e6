package io.graphtool.io.internal.read.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/**
 * How a column's values are stored, and what they mean.
 *
 * @param width the bytes of a value, or 0 if that varies or is less than one
 * @param scale the digits after a decimal's point, or after that of a timestamp's seconds
 */
record ColumnType(Type physical, Meaning meaning, int width, int scale) {
  enum Meaning {
    BOOLEAN,
    INTEGER,
    UNSIGNED,
    REAL,
    DECIMAL,
    TEXT,
    BINARY,
    UUID,
    DATE,
    TIMESTAMP
  }

  /** Twice what a decimal of 256 bits has, the widest in use. */
  private static final int MAX_DECIMAL_BYTES = 64;

  private static final int MAX_SCALE = 3 * MAX_DECIMAL_BYTES;
  private static final int INT96_BYTES = 12;
  private static final int UUID_BYTES = 16;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  static final ColumnType TEXT = new ColumnType(Type.BYTE_ARRAY, Meaning.TEXT, 0, 0);

  /** Older files have only a converted type, and some newer types only a logical one. */
  static ColumnType of(SchemaElement field) {
    Type physical = field.getType();
    int width =
        switch (physical) {
          case BOOLEAN, BYTE_ARRAY -> 0;
          case INT32, FLOAT -> Integer.BYTES;
          case INT64, DOUBLE -> Long.BYTES;
          case INT96 -> INT96_BYTES;
          case FIXED_LEN_BYTE_ARRAY -> field.getType_length();
        };
    LogicalType logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
    Meaning meaning = meaningOf(physical, width, logical, field.getConverted_type());
    int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : field.getScale();
    if (logical.isSetTIMESTAMP()) {
      var unit = logical.getTIMESTAMP().getUnit();
      scale = unit.isSetMILLIS() ? 3 : unit.isSetMICROS() ? 6 : 9;
    } else if (meaning == Meaning.TIMESTAMP) {
      scale = field.getConverted_type() == ConvertedType.TIMESTAMP_MILLIS ? 3 : 6;
    }
    boolean badScale = meaning == Meaning.DECIMAL && (scale < 0 || scale > MAX_SCALE);
    if (badScale || (physical == Type.FIXED_LEN_BYTE_ARRAY && width <= 0)) {
      throw ParquetFile.damaged(
          "the type of " + BadInput.quote(field.getName()) + " is impossible");
    }
    return new ColumnType(physical, meaning, width, scale);
  }

  private static Meaning meaningOf(
      Type physical, int width, LogicalType logical, ConvertedType converted) {
    String name = String.valueOf(converted);
    boolean decimal = logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL;
    return switch (physical) {
      case BOOLEAN -> Meaning.BOOLEAN;
      case FLOAT, DOUBLE -> Meaning.REAL;
      case INT96 -> Meaning.TIMESTAMP;
      case BYTE_ARRAY -> {
        boolean text = logical.isSetSTRING() || converted == ConvertedType.UTF8;
        yield decimal ? Meaning.DECIMAL : text ? Meaning.TEXT : Meaning.BINARY;
      }
      case FIXED_LEN_BYTE_ARRAY -> {
        if (logical.isSetFLOAT16() && width == Short.BYTES) {
          yield Meaning.REAL;
        }
        boolean uuid = logical.isSetUUID() && width == UUID_BYTES;
        yield decimal ? Meaning.DECIMAL : uuid ? Meaning.UUID : Meaning.BINARY;
      }
      case INT32, INT64 -> {
        if (logical.isSetTIMESTAMP() || name.startsWith("TIMESTAMP")) {
          yield Meaning.TIMESTAMP;
        } else if (physical == Type.INT32 && converted == ConvertedType.DATE) {
          yield Meaning.DATE;
        }
        boolean unsigned =
            name.startsWith("UINT")
                || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
        yield decimal ? Meaning.DECIMAL : unsigned ? Meaning.UNSIGNED : Meaning.INTEGER;
      }
    };
  }

  /** Returns whether a value is a slice of bytes, and not a number. */
  boolean isSlice() {
    return physical == Type.BYTE_ARRAY
        || physical == Type.FIXED_LEN_BYTE_ARRAY
        || physical == Type.INT96;
  }

  /** Returns whether a word that is not negative is the value itself. */
  boolean isInteger() {
    return meaning == Meaning.INTEGER || meaning == Meaning.UNSIGNED;
  }

  boolean isReal() {
    return meaning == Meaning.REAL;
  }

  boolean isNumber() {
    return isInteger() || isReal() || meaning == Meaning.DECIMAL;
  }

  /** Sets a weight to a value that is not null. */
  void copyNumber(Values values, int row, WeightColumn into, int index) {
    long word = values.words[row];
    if (meaning == Meaning.INTEGER || meaning == Meaning.BOOLEAN || (isInteger() && word >= 0)) {
      into.setLong(index, word);
    } else if (meaning == Meaning.REAL && !Double.isNaN(real(values, row))) {
      into.setDouble(index, real(values, row));
    } else {
      Numbers.parse(text(values, row), into, index);
    }
  }

  private double real(Values values, int row) {
    return switch (physical) {
      case DOUBLE -> Double.longBitsToDouble(values.words[row]);
      case FLOAT -> Float.intBitsToFloat((int) values.words[row]);
      default -> Bytes.halfFloat((short) Bytes.word(values.bytes, values.from(row)));
    };
  }

  /**
   * Returns a value as the name of a vertex, which is empty for a null. A column of integers that
   * had a gap has become one of doubles in pandas, so 7.0 is 7 and NaN is null.
   */
  String name(Values values, int row) {
    if (meaning != Meaning.REAL || values.nulls.get(row)) {
      return text(values, row);
    }
    double value = real(values, row);
    if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : text(values, row);
  }

  /** Returns a value as a table would spell it, which is empty for a null. */
  String text(Values values, int row) {
    if (values.nulls.get(row)) {
      return "";
    }
    long word = values.words[row];
    return switch (meaning) {
      case BOOLEAN -> Boolean.toString(word != 0);
      case INTEGER -> Long.toString(word);
      case UNSIGNED -> Long.toUnsignedString(physical == Type.INT32 ? word & 0xFFFF_FFFFL : word);
      case REAL -> Double.toString(real(values, row));
      case DECIMAL -> new BigDecimal(unscaled(values, row), scale).toPlainString();
      case TEXT -> Bytes.text(values.bytes, values.from(row), values.to(row));
      case BINARY -> binary(values.bytes, values.from(row), values.to(row));
      case UUID -> {
        ByteBuffer bytes = ByteBuffer.wrap(values.bytes, values.from(row), UUID_BYTES);
        yield new UUID(bytes.getLong(), bytes.getLong()).toString();
      }
      case DATE -> LocalDate.ofEpochDay(word).toString();
      case TIMESTAMP -> instant(values, row).toString();
    };
  }

  private BigInteger unscaled(Values values, int row) {
    if (!isSlice()) {
      return BigInteger.valueOf(values.words[row]);
    }
    int length = values.to(row) - values.from(row);
    if (length == 0 || length > MAX_DECIMAL_BYTES) {
      throw ParquetFile.damaged("a decimal has " + length + " bytes");
    }
    return new BigInteger(values.bytes, values.from(row), length);
  }

  /** Older writers do not mark their texts as such. */
  private String binary(byte[] bytes, int from, int to) {
    boolean text = physical == Type.BYTE_ARRAY && Bytes.isUtf8(bytes, from, to);
    for (int at = from; text && at < to; at++) {
      text = bytes[at] < 0 || bytes[at] >= ' ';
    }
    return text
        ? new String(bytes, from, to - from, UTF_8)
        : HexFormat.of().formatHex(bytes, from, to);
  }

  private Instant instant(Values values, int row) {
    if (physical != Type.INT96) {
      ChronoUnit unit =
          scale == 3 ? ChronoUnit.MILLIS : scale == 6 ? ChronoUnit.MICROS : ChronoUnit.NANOS;
      return Instant.EPOCH.plus(values.words[row], unit);
    }
    ByteBuffer bytes =
        ByteBuffer.wrap(values.bytes, values.from(row), INT96_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return Instant.EPOCH
        .plusNanos(bytes.getLong())
        .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS);
  }
}
