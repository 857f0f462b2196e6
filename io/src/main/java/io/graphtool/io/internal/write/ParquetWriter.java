package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.NumberedNames;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.TSerializable;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TMemoryBuffer;

/**
 * Writes the {@link TableColumns} as Parquet. It holds one compressed row group at a time, whose
 * pages the threads encode side by side.
 */
final class ParquetWriter {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);

  /** A task's page of numbers is 256 KiB, which stays in a core's own cache. */
  private static final int TASK_ROWS = 1 << 15;

  /** With 131,072 rows, a row group is about the size that DuckDB chooses. */
  private static final int TASKS_PER_CHUNK = 4;

  private final Writing writing;
  private final OutputStream out;
  private final List<ParquetColumn> columns = new ArrayList<>();
  private final int rowCount;
  private long position;

  ParquetWriter(Writing writing, OutputStream out) throws IOException {
    this.writing = writing;
    this.out = out;
    TableColumns table = TableColumns.of(writing);
    rowCount = table.rowCount();
    NamedGraph graph = writing.contents().graph();
    VertexLabels labels = writing.contents().labels();
    if (graph != null && graph.names().vertexOf("") >= 0) {
      throw FormatWriter.cannotHold("a table", "a vertex with an empty name");
    } else if (graph != null && labels != null) {
      addNames(table.ofGraph().get(0), graph.names(), vertex -> vertex);
      columns.add(new ParquetColumn(labels.toColumn(), CellType.INTEGER, false));
    } else if (graph != null) {
      addEdges(table.ofGraph(), graph);
    }
    for (DataColumn column : table.data()) {
      columns.add(new ParquetColumn(column, CellType.of(column, rowCount), true));
    }
  }

  private void addEdges(List<String> titles, NamedGraph graph) {
    EdgeList edges = graph.edges();
    Weights weights = edges.weights();
    addNames(titles.get(0), graph.names(), edges::source);
    addNames(titles.get(1), graph.names(), edges::target);
    if (weights.isIntegral()) {
      add(new DataColumn(titles.get(2), weights::getLong, false), CellType.INTEGER);
    } else {
      add(
          new DataColumn(titles.get(2), edge -> FormatWriter.realWeight(weights, edge), false),
          CellType.REAL);
    }
    if (TableColumns.isTyped(graph)) {
      add(
          new DataColumn(
              titles.get(3), edge -> graph.isDirected(edge) ? "Directed" : "Undirected", false),
          CellType.TEXT);
    }
  }

  /** Names are integers if all are spelled as such, so that the table joins with its source. */
  private void addNames(String title, VertexNames names, IntUnaryOperator vertexOfRow) {
    if (names instanceof NumberedNames numbered) {
      add(
          new DataColumn(
              title, row -> (long) numbered.first() + vertexOfRow.applyAsInt(row), false),
          CellType.INTEGER);
    } else if (names instanceof NameTable table && table.hasOnlyNumbers()) {
      add(
          new DataColumn(title, row -> table.numberOf(vertexOfRow.applyAsInt(row)), false),
          CellType.INTEGER);
    } else {
      add(
          new DataColumn(title, row -> names.nameOf(vertexOfRow.applyAsInt(row)), false),
          areLongs(names) ? CellType.INTEGER : CellType.TEXT);
    }
  }

  private static boolean areLongs(VertexNames names) {
    try {
      for (int vertex = 0; vertex < names.vertexCount(); vertex++) {
        String name = names.nameOf(vertex);
        if (!Long.toString(Long.parseLong(name)).equals(name)) {
          return false;
        }
      }
      return true;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private void add(DataColumn cells, CellType type) {
    columns.add(new ParquetColumn(cells, type, false));
  }

  void write() throws IOException {
    append(MAGIC, MAGIC.length);
    List<RowGroup> groups = new ArrayList<>();
    for (long from = 0; from < rowCount; from += TASK_ROWS * TASKS_PER_CHUNK) {
      groups.add(
          writeGroup((int) from, (int) Math.min(rowCount, from + TASK_ROWS * TASKS_PER_CHUNK)));
    }
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    columns.forEach(column -> schema.add(column.field()));
    FastByteArrayOutputStream tail = new FastByteArrayOutputStream();
    tail.write(serialize(new FileMetaData(1, schema, rowCount, groups).setCreated_by("graphtool")));
    ParquetColumn.writeLittleEndian(tail.length, Integer.BYTES, tail);
    tail.write(MAGIC);
    append(tail.array, tail.length);
  }

  private RowGroup writeGroup(int from, int to) throws IOException {
    ParquetColumn.Pages[] pages = new ParquetColumn.Pages[columns.size() * TASKS_PER_CHUNK];
    writing
        .workers()
        .forEachTask(
            pages.length,
            (worker, task) -> {
              long start = from + (long) (task % TASKS_PER_CHUNK) * TASK_ROWS;
              pages[task] =
                  columns
                      .get(task / TASKS_PER_CHUNK)
                      .encode((int) Math.min(start, to), (int) Math.min(start + TASK_ROWS, to));
            });
    List<ColumnChunk> chunks = new ArrayList<>();
    long groupSize = 0;
    for (int index = 0; index < columns.size(); index++) {
      long start = position;
      long plainSize = 0;
      for (int task = index * TASKS_PER_CHUNK; task < (index + 1) * TASKS_PER_CHUNK; task++) {
        append(pages[task].bytes().array, pages[task].bytes().length);
        plainSize += pages[task].plainSize();
      }
      ParquetColumn column = columns.get(index);
      ColumnMetaData data =
          new ColumnMetaData(
              column.physicalType(),
              List.of(Encoding.PLAIN, Encoding.RLE),
              List.of(column.cells().name()),
              CompressionCodec.SNAPPY,
              to - from,
              plainSize,
              position - start,
              start);
      chunks.add(new ColumnChunk(0).setMeta_data(data));
      groupSize += plainSize;
    }
    return new RowGroup(chunks, groupSize, to - from);
  }

  private void append(byte[] bytes, int length) throws IOException {
    out.write(bytes, 0, length);
    position += length;
  }

  static byte[] serialize(TSerializable structure) throws IOException {
    try {
      TMemoryBuffer buffer = new TMemoryBuffer(0);
      structure.write(new TCompactProtocol(buffer));
      return Arrays.copyOf(buffer.getArray(), buffer.length());
    } catch (TException e) {
      throw new IOException(e);
    }
  }
}
