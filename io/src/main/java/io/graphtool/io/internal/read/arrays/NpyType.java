package io.graphtool.io.internal.read.arrays;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A type of NumPy's numbers, such as {@code <f8}.
 *
 * @param kind {@code b} for booleans, {@code i} and {@code u} for integers, {@code f} for floats
 */
record NpyType(ByteOrder order, char kind, int bytes) {
  static NpyType of(String description) {
    if (!description.matches("[<>|=](b1|[iu][1248]|f[248])")) {
      throw new BadInput(
          "the array holds " + contents(description),
          "save plain numbers, as astype(float) gives them");
    }
    ByteOrder order = description.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new NpyType(order, description.charAt(1), description.charAt(2) - '0');
  }

  private static String contents(String description) {
    return switch (description.endsWith("[") ? '[' : (description + "  ").charAt(1)) {
      case '[' -> "records";
      case 'O' -> "Python objects";
      case 'U', 'S' -> "texts";
      case 'c' -> "complex numbers";
      case 'f' -> "long doubles, whose layout depends on the machine";
      default -> "values of the type " + BadInput.quote(description);
    };
  }

  boolean isIntegral() {
    return kind != 'f';
  }

  long readLong(ByteBuffer in) {
    long value = readInteger(in);
    if (kind == 'u' && value < 0) {
      throw new BadInput(
          "the value " + Long.toUnsignedString(value) + " overflows 64 bits with a sign",
          "save the array as floats");
    }
    return value;
  }

  double readDouble(ByteBuffer in) {
    if (isIntegral()) {
      long value = readInteger(in);
      return kind == 'u' && value < 0 ? (double) value + 0x1p64 : (double) value;
    }
    return switch (bytes) {
      case Double.BYTES -> in.getDouble();
      case Float.BYTES -> in.getFloat();
      default -> Bytes.halfFloat(in.getShort());
    };
  }

  private long readInteger(ByteBuffer in) {
    boolean signed = kind == 'i';
    return switch (bytes) {
      case Long.BYTES -> in.getLong();
      case Integer.BYTES -> signed ? in.getInt() : Integer.toUnsignedLong(in.getInt());
      case Short.BYTES -> signed ? in.getShort() : Short.toUnsignedLong(in.getShort());
      default -> signed ? in.get() : Byte.toUnsignedLong(in.get());
    };
  }
}
