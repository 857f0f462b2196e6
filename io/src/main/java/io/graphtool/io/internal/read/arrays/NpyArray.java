package io.graphtool.io.internal.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.source.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An array of numbers in <a
 * href="https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html">NumPy's format</a>,
 * versions 1 to 3. It has one or two dimensions; a vector counts as one column. Its values are read
 * once, in the order in which they are stored.
 */
public final class NpyArray {
  private static final String MAGIC = "\223NUMPY";
  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Source source;
  private final NpyType type;
  private final boolean columnMajor;
  private final boolean vector;
  private final long rows;
  private final long columns;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);

  private NpyArray(Source source, String header) {
    this.source = source;
    this.type = NpyType.of(field(header, "descr", "['\"]([^'\"]*+)['\"]|\\["));
    this.columnMajor = "True".equals(field(header, "fortran_order", "(True|False)"));
    long[] shape = shape(field(header, "shape", "\\(([0-9L,\\s]*+)\\)"));
    this.vector = shape.length == 1;
    this.rows = shape[0];
    this.columns = vector ? 1 : shape[1];
    buffer.order(type.order());
  }

  public static boolean matches(byte[] head) {
    return Bytes.hasAt(head, 0, MAGIC);
  }

  /** Reads the header of a source that has been decompressed. */
  public static NpyArray open(Source source) {
    if (!matches(source.head())) {
      throw new BadInput("this is no NumPy array", "save it with numpy.save");
    }
    int version = readHeader(source, MAGIC.length() + 2).get(MAGIC.length());
    if (version < 1 || version > 3) {
      throw new BadInput("version " + version + " of NumPy's format is unknown", "save it as CSV");
    }
    int length = version == 1 ? readHeader(source, 2).getChar() : readHeader(source, 4).getInt();
    if (length < 0 || length > MAX_HEADER_BYTES) {
      throw damagedHeader();
    }
    NpyArray array =
        new NpyArray(source, new String(readHeader(source, length).array(), ISO_8859_1));
    // A double holds the product of any two claims, where a long could overflow.
    double claimedBytes = (double) array.rows * (double) array.columns * array.type.bytes();
    if (source.size() != Source.UNKNOWN_SIZE && claimedBytes > (double) source.size()) {
      throw array.cutShort();
    }
    return array;
  }

  private static ByteBuffer readHeader(Source source, int length) {
    byte[] bytes = new byte[length];
    if (source.read(bytes, 0, length) < length) {
      throw damagedHeader();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the first group of a value in the header, which is a Python dictionary. */
  private static String field(String header, String key, String value) {
    Matcher field = Pattern.compile(key + "['\"]\\s*+:\\s*+(?:" + value + ")").matcher(header);
    if (!field.find()) {
      throw damagedHeader();
    }
    return field.group(1) == null ? field.group() : field.group(1);
  }

  private static long[] shape(String tuple) {
    long[] shape;
    try {
      shape =
          Pattern.compile("[0-9]++")
              .matcher(tuple)
              .results()
              .mapToLong(number -> Long.parseLong(number.group()))
              .toArray();
    } catch (NumberFormatException e) {
      throw damagedHeader();
    }
    if (shape.length < 1 || shape.length > 2) {
      throw new BadInput("the array has " + shape.length + " dimensions", "save one that has two");
    }
    return shape;
  }

  private static BadInput damagedHeader() {
    return new BadInput("the header of the NumPy array is damaged", "fetch or save it again");
  }

  public long rows() {
    return rows;
  }

  public long columns() {
    return columns;
  }

  public boolean isVector() {
    return vector;
  }

  /** Returns whether the values are stored column after column, in Fortran's order. */
  public boolean isColumnMajor() {
    return columnMajor;
  }

  /** Returns whether the values are integers or booleans. */
  public boolean isIntegral() {
    return type.isIntegral();
  }

  public int bytesPerValue() {
    return type.bytes();
  }

  /** Returns the next stored value of an integral array. */
  public long nextLong() {
    return type.readLong(filled());
  }

  /** Returns the next stored value, which may be NaN. */
  public double nextDouble() {
    return type.readDouble(filled());
  }

  /** Reads all values, and returns them row after row, however they are stored. */
  public double[] readRowMajor() {
    double[] stored = {};
    for (int index = 0, count = valueCount(); index < count; index++) {
      stored = index < stored.length ? stored : Arrays.copyOf(stored, capacityAfter(index));
      stored[index] = nextDouble();
    }
    expectEnd();
    return columnMajor ? transpose(stored) : stored;
  }

  /** Reads all values in the order of storage: integers as they are, and floats as their bits. */
  long[] readWords() {
    long[] stored = {};
    for (int index = 0, count = valueCount(); index < count; index++) {
      stored = index < stored.length ? stored : Arrays.copyOf(stored, capacityAfter(index));
      stored[index] = isIntegral() ? nextLong() : Double.doubleToRawLongBits(nextDouble());
    }
    expectEnd();
    return stored;
  }

  private int valueCount() {
    if (columns != 0 && rows > Limits.VERTICES / columns) {
      throw new BadInput(
          "the array has more values than the limit of " + Limits.VERTICES, "save a part of it");
    }
    return (int) (rows * columns);
  }

  /** Only the size of a file proves the header right. From a pipe, memory follows the data. */
  private int capacityAfter(int count) {
    long doubled =
        source.size() == Source.UNKNOWN_SIZE ? 2L * count + BUFFER_BYTES : Long.MAX_VALUE;
    return (int) Math.min(doubled, valueCount());
  }

  private double[] transpose(double[] stored) {
    double[] values = new double[stored.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = stored[(int) (index % columns * rows + index / columns)];
    }
    return values;
  }

  /** Refuses anything after the last value, such as a second array. */
  public void expectEnd() {
    if (buffer.hasRemaining() || source.read(new byte[1], 0, 1) > 0) {
      throw new BadInput("more data follows the array", "save one array in a file");
    }
  }

  private ByteBuffer filled() {
    if (buffer.remaining() < type.bytes()) {
      // The buffer's size is a multiple of every type's, so only the end can split a value.
      buffer.clear().limit(source.read(buffer.array(), 0, BUFFER_BYTES));
      if (buffer.remaining() < type.bytes()) {
        throw cutShort();
      }
    }
    return buffer;
  }

  private BadInput cutShort() {
    return new BadInput(
        "the file ends before its " + rows + " x " + columns + " values do", BadInput.FETCH_AGAIN);
  }
}
