package io.graphtool.io.internal.read.parquet;

import io.graphtool.io.internal.source.Bytes;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/** Reads one column of a row group, some rows at a time. Not thread-safe. */
final class ColumnReader {
  final Column column;

  /** The rows that were read last. */
  final Values values;

  private final Pages pages;
  private final Pages.Buffers buffers;
  private long[] levels = {};
  private Values dictionary = new Values(0);

  // These are of the current page.
  private int rowsLeft;
  private Encoding encoding = Encoding.PLAIN;
  private PageBytes body = new PageBytes(new byte[0], 0, 0);
  private @Nullable RunLengthDecoder levelDecoder;
  private @Nullable ValueDecoder valueDecoder;

  ColumnReader(Column column, Pages pages, Pages.Buffers buffers, Values values) {
    this.column = column;
    this.pages = pages;
    this.buffers = buffers;
    this.values = values;
  }

  /** Returns how many rows the current page still has, after moving on if it has none. */
  int rowsLeftInPage() {
    while (rowsLeft == 0) {
      Pages.Page page = pages.next(buffers);
      PageHeader header = page.header();
      if (header.getType() == PageType.DICTIONARY_PAGE && header.isSetDictionary_page_header()) {
        readDictionary(header.getDictionary_page_header().getNum_values(), page.bytes());
      } else if (header.getType() == PageType.DATA_PAGE && header.isSetData_page_header()) {
        startPage(header.getData_page_header(), page.bytes());
      } else if (header.getType() == PageType.DATA_PAGE_V2 && header.isSetData_page_header_v2()) {
        startPage(header.getData_page_header_v2(), page.bytes());
      } else if (header.getType() != PageType.INDEX_PAGE) {
        throw ParquetFile.damaged("a page lacks its header");
      }
    }
    return rowsLeft;
  }

  /** Reads up to {@link #rowsLeftInPage} rows into {@link #values}. */
  void read(int count) {
    rowsLeft -= count;
    values.nulls.clear();
    if (levelDecoder == null || levelDecoder.skipIfAll(column.definitionLevel(), count)) {
      decode(count);
      return;
    }
    levels = levels.length < count ? new long[values.words.length] : levels;
    levelDecoder.read(levels, count);
    for (int row = 0; row < count; row++) {
      if (levels[row] != column.definitionLevel()) {
        values.nulls.set(row);
      }
    }
    int present = count - values.nulls.cardinality();
    decode(present);
    // Spread the values out over their rows, from the end so that none is overwritten.
    for (int row = count - 1; row >= present && row >= 0; row--) {
      values.words[row] = values.nulls.get(row) ? 0 : values.words[--present];
    }
  }

  /** Refuses a page that goes on past its row group. */
  void expectEnd() {
    if (rowsLeft > 0) {
      throw ParquetFile.damaged("a column has more values than there are rows");
    }
  }

  /** A page of nothing but nulls may lack even the header of its encoding. */
  private void decode(int count) {
    if (count > 0) {
      if (valueDecoder == null) {
        valueDecoder = ValueDecoder.of(encoding, column.type(), body, dictionary);
      }
      valueDecoder.read(values, count);
    }
  }

  private void readDictionary(int count, PageBytes page) {
    int length = page.remaining();
    if (count < 0 || count > (long) Byte.SIZE * length) {
      throw ParquetFile.damaged("a dictionary claims an impossible size");
    }
    PageBytes entries = page;
    if (column.type().isSlice()) { // The next page will overwrite these bytes.
      entries = new PageBytes(new byte[length + Bytes.PADDING], 0, length);
      System.arraycopy(page.bytes, page.skip(length), entries.bytes, 0, length);
    }
    Pages.checkSize((long) count * Long.BYTES);
    dictionary = new Values(count);
    ValueDecoder.plain(column.type(), entries).read(dictionary, count);
  }

  private void startPage(DataPageHeader header, PageBytes page) {
    boolean optional = column.definitionLevel() > 0;
    if (optional && header.getDefinition_level_encoding() != Encoding.RLE) {
      throw ValueDecoder.unsupported(header.getDefinition_level_encoding());
    }
    PageBytes levelBytes = page.take(optional ? page.unsigned(Integer.BYTES) : 0);
    startPage(header.getNum_values(), levelBytes, header.getEncoding(), page);
  }

  private void startPage(DataPageHeaderV2 header, PageBytes page) {
    page.skip(header.getRepetition_levels_byte_length());
    PageBytes levelBytes = page.take(header.getDefinition_levels_byte_length());
    startPage(header.getNum_values(), levelBytes, header.getEncoding(), page);
  }

  private void startPage(
      int rows, PageBytes levelBytes, Encoding valueEncoding, PageBytes valueBytes) {
    if (rows < 0) {
      throw ParquetFile.damaged("a page claims an impossible size");
    }
    int levelBits = Integer.SIZE - Integer.numberOfLeadingZeros(column.definitionLevel());
    rowsLeft = rows;
    levelDecoder = levelBits == 0 ? null : new RunLengthDecoder(levelBytes, levelBits);
    encoding = valueEncoding;
    body = valueBytes;
    valueDecoder = null;
  }
}
