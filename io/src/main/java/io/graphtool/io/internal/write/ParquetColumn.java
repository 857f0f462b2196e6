package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.internal.collect.DataColumn;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.CRC32;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.xerial.snappy.Snappy;

/**
 * A column to write as Parquet: plain values in pages of the first version, compressed with Snappy,
 * which every reader takes. Any thread may encode pages.
 */
record ParquetColumn(DataColumn cells, CellType type, boolean nullable) {
  /** The usual size of a page. */
  private static final int PAGE_BYTES = 1 << 20;

  /** Some pages with their headers, and the size that they would have without compression. */
  record Pages(FastByteArrayOutputStream bytes, long plainSize) {}

  Type physicalType() {
    return switch (type) {
      case BOOLEAN -> Type.BOOLEAN;
      case INTEGER -> Type.INT64;
      case REAL -> Type.DOUBLE;
      case TEXT -> Type.BYTE_ARRAY;
    };
  }

  SchemaElement field() {
    SchemaElement field = new SchemaElement(cells.name()).setType(physicalType());
    if (type == CellType.TEXT) {
      field
          .setConverted_type(ConvertedType.UTF8)
          .setLogicalType(LogicalType.STRING(new StringType()));
    }
    return field.setRepetition_type(
        nullable ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED);
  }

  Pages encode(int from, int to) {
    FastByteArrayOutputStream pages = new FastByteArrayOutputStream();
    long plainSize = 0;
    for (int row = from; row < to; ) {
      FastByteArrayOutputStream values = new FastByteArrayOutputStream();
      BitSet present = new BitSet();
      int rows = 0;
      for (int count = 0; row < to && values.length < PAGE_BYTES; row++, rows++) {
        Object cell = cells.cell(row);
        if (cell != null) {
          present.set(rows);
          writeValue(cell, count++, values);
        }
      }
      FastByteArrayOutputStream page =
          nullable ? levels(present, rows) : new FastByteArrayOutputStream();
      page.write(values.array, 0, values.length);
      plainSize += writePage(page, rows, pages);
    }
    return new Pages(pages, plainSize);
  }

  private void writeValue(Object cell, int index, FastByteArrayOutputStream out) {
    switch (type) {
      case BOOLEAN -> {
        if (index % Byte.SIZE == 0) {
          out.write(0);
        }
        out.array[out.length - 1] |=
            (byte) (cell.toString().equals("true") ? 1 << index % Byte.SIZE : 0);
      }
      case INTEGER ->
          writeLittleEndian(
              cell instanceof Number number ? number.longValue() : Long.parseLong(cell.toString()),
              Long.BYTES,
              out);
      case REAL -> {
        double value =
            cell instanceof Number number
                ? number.doubleValue()
                : Double.parseDouble(cell.toString());
        writeLittleEndian(Double.doubleToLongBits(value), Long.BYTES, out);
      }
      case TEXT -> {
        byte[] text = cell.toString().getBytes(UTF_8);
        writeLittleEndian(text.length, Integer.BYTES, out);
        out.write(text, 0, text.length);
      }
    }
  }

  /** Marks the rows that are not null, in one run of packed bits, after its length. */
  private static FastByteArrayOutputStream levels(BitSet present, int rows) {
    int groups = (rows + Byte.SIZE - 1) / Byte.SIZE;
    FastByteArrayOutputStream run = new FastByteArrayOutputStream();
    int header = groups << 1 | 1;
    for (; header >= 0x80; header >>>= 7) {
      run.write(header | 0x80);
    }
    run.write(header);
    run.write(Arrays.copyOf(present.toByteArray(), groups), 0, groups);
    FastByteArrayOutputStream levels = new FastByteArrayOutputStream();
    writeLittleEndian(run.length, Integer.BYTES, levels);
    levels.write(run.array, 0, run.length);
    return levels;
  }

  /** Returns the size that the page has with its header, before compression. */
  private static int writePage(
      FastByteArrayOutputStream page, int rows, FastByteArrayOutputStream out) {
    try {
      byte[] packed = new byte[Snappy.maxCompressedLength(page.length)];
      int length = Snappy.compress(page.array, 0, page.length, packed, 0);
      CRC32 checksum = new CRC32();
      checksum.update(packed, 0, length);
      byte[] header =
          ParquetWriter.serialize(
              new PageHeader(PageType.DATA_PAGE, page.length, length)
                  .setCrc((int) checksum.getValue())
                  .setData_page_header(
                      new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)));
      out.write(header);
      out.write(packed, 0, length);
      return header.length + page.length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void writeLittleEndian(long value, int bytes, FastByteArrayOutputStream out) {
    for (int index = 0; index < bytes; index++) {
      out.write((int) (value >>> (Byte.SIZE * index)));
    }
  }
}
