package io.graphtool.io.internal.read.parquet;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;

/**
 * Decodes the values of a page that are not null, a few at a time, in one of <a
 * href="https://parquet.apache.org/docs/file-format/data-pages/encodings/">the encodings</a>.
 */
interface ValueDecoder {
  /** Puts the next values at the start of {@code into}. */
  void read(Values into, int count);

  static ValueDecoder of(Encoding encoding, ColumnType type, PageBytes in, Values dictionary) {
    Type physical = type.physical();
    return switch (encoding) {
      case PLAIN -> plain(type, in);
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> indexed(in, dictionary);
      case RLE -> {
        expect(physical == Type.BOOLEAN, encoding);
        RunLengthDecoder bits = new RunLengthDecoder(in.take(in.unsigned(Integer.BYTES)), 1);
        yield (into, count) -> bits.read(into.words, count);
      }
      case DELTA_BINARY_PACKED -> {
        expect(physical == Type.INT32 || physical == Type.INT64, encoding);
        yield deltas(new DeltaDecoder(in), physical == Type.INT32);
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        expect(physical == Type.BYTE_ARRAY, encoding);
        yield lengthsFirst(in);
      }
      case DELTA_BYTE_ARRAY -> {
        expect(type.isSlice(), encoding);
        yield new SharedPrefixes(in, type.width());
      }
      case BYTE_STREAM_SPLIT -> {
        expect(type.width() > 0, encoding);
        yield plain(type, interleave(in, type.width()));
      }
      default -> throw unsupported(encoding);
    };
  }

  private static void expect(boolean fitsType, Encoding encoding) {
    if (!fitsType) {
      throw unsupported(encoding);
    }
  }

  static BadInput unsupported(Encoding encoding) {
    return new BadInput(
        "a column has the encoding " + encoding + ", which is not read",
        "write the file again with the usual encodings");
  }

  static ValueDecoder plain(ColumnType type, PageBytes in) {
    return switch (type.physical()) {
      case BOOLEAN -> booleans(in);
      case INT32, FLOAT, INT64, DOUBLE ->
          (into, count) -> readNumbers(in, type.width(), into, count);
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY, INT96 ->
          (into, count) -> {
            into.bytes = in.bytes;
            for (int index = 0; index < count; index++) {
              long length = type.width() > 0 ? type.width() : in.unsigned(Integer.BYTES);
              into.words[index] = slice(in, length);
            }
          };
    };
  }

  private static void readNumbers(PageBytes in, int width, Values into, int count) {
    int start = in.skip((long) count * width);
    ByteBuffer bytes =
        ByteBuffer.wrap(in.bytes, start, count * width).order(ByteOrder.LITTLE_ENDIAN);
    if (width == Long.BYTES) {
      bytes.asLongBuffer().get(into.words, 0, count);
      return;
    }
    for (int index = 0; index < count; index++) {
      into.words[index] = bytes.getInt();
    }
  }

  private static ValueDecoder booleans(PageBytes in) {
    return new ValueDecoder() {
      /** The unread bits of a byte, below a 1 that marks their end. */
      private long bits = 1;

      @Override
      public void read(Values into, int count) {
        for (int index = 0; index < count; index++, bits >>= 1) {
          bits = bits == 1 ? in.unsigned(1) | 1 << Byte.SIZE : bits;
          into.words[index] = bits & 1;
        }
      }
    };
  }

  private static long slice(PageBytes in, long length) {
    int from = in.skip(length);
    if (length > Limits.LINE_BYTES) {
      throw Limits.tooLong("a value");
    }
    return Values.slice(from, (int) length);
  }

  private static ValueDecoder indexed(PageBytes in, Values dictionary) {
    RunLengthDecoder indices = new RunLengthDecoder(in, (int) in.unsigned(1));
    return (into, count) -> {
      long[] words = into.words;
      indices.read(words, count);
      into.bytes = dictionary.bytes;
      for (int index = 0; index < count; index++) {
        if (words[index] >= dictionary.words.length) {
          throw ParquetFile.damaged("a value is missing from its dictionary");
        }
        words[index] = dictionary.words[(int) words[index]];
      }
    };
  }

  private static ValueDecoder deltas(DeltaDecoder integers, boolean narrow) {
    return (into, count) -> {
      for (int index = 0; index < count; index++) {
        into.words[index] = narrow ? (int) integers.next() : integers.next();
      }
    };
  }

  private static ValueDecoder lengthsFirst(PageBytes in) {
    DeltaDecoder lengths = DeltaDecoder.detach(in);
    return (into, count) -> {
      into.bytes = in.bytes;
      for (int index = 0; index < count; index++) {
        int length = (int) lengths.next();
        into.words[index] = slice(in, length);
      }
    };
  }

  /** Undoes {@code BYTE_STREAM_SPLIT}, which stores all first bytes, then all second, and so on. */
  private static PageBytes interleave(PageBytes in, int width) {
    int length = in.remaining();
    int count = length / width;
    int start = in.skip(length);
    byte[] plain = new byte[length + Bytes.PADDING];
    for (int stream = 0; count > 0 && stream < width; stream++) {
      for (int index = 0; index < count; index++) {
        plain[index * width + stream] = in.bytes[start + stream * count + index];
      }
    }
    return new PageBytes(plain, 0, count * width);
  }

  /** {@code DELTA_BYTE_ARRAY}: each value is a prefix of the one before, and a suffix. */
  final class SharedPrefixes implements ValueDecoder {
    private final DeltaDecoder prefixLengths;
    private final ValueDecoder suffixes;
    private final int width;
    private byte[] spelled = new byte[Bytes.PADDING];
    private int lastFrom;
    private int lastLength;

    private SharedPrefixes(PageBytes in, int width) {
      this.prefixLengths = DeltaDecoder.detach(in);
      this.suffixes = lengthsFirst(in);
      this.width = width;
    }

    @Override
    public void read(Values into, int count) {
      suffixes.read(into, count);
      for (int index = 0, end = 0; index < count; index++, end += lastLength) {
        int prefix = (int) prefixLengths.next();
        int suffix = into.to(index) - into.from(index);
        if (prefix < 0 || prefix > lastLength || (width > 0 && prefix + suffix != width)) {
          throw ParquetFile.damaged("a value has an impossible length");
        }
        reserve((long) end + prefix + suffix);
        System.arraycopy(spelled, lastFrom, spelled, end, prefix);
        System.arraycopy(into.bytes, into.from(index), spelled, end + prefix, suffix);
        lastFrom = end;
        lastLength = prefix + suffix;
        into.words[index] = Values.slice(end, lastLength);
      }
      into.bytes = spelled;
    }

    private void reserve(long length) {
      if (length > spelled.length - Bytes.PADDING) {
        spelled = Arrays.copyOf(spelled, Pages.checkSize(length + length / 2) + Bytes.PADDING);
      }
    }
  }
}
