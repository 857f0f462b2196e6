package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

/** Matrices with more cells than are held back to judge them, or with rows longer than a sample. */
class LargeMatrixTest {
  private static final int ORDER = 1100;

  private static SmallFile matrix(int rows, int columns, IntBinaryOperator cell) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        text.append(cell.applyAsInt(row, column)).append(column + 1 < columns ? ',' : '\n');
      }
    }
    return SmallFile.of("x.csv", text.toString().getBytes(UTF_8));
  }

  private static int distance(int row, int column) {
    return row == column ? 0 : 1 + row * column % 9;
  }

  @Test
  void aZeroAfterTheSampleIsADistanceAndIsReported() throws IOException {
    NamedGraph graph =
        matrix(
                ORDER,
                ORDER,
                (row, column) -> row + column == 2 * ORDER - 3 ? 0 : distance(row, column))
            .read();
    assertThat(graph.isDirected()).isFalse();
    assertThat(graph.edgeCount()).isEqualTo(ORDER * (ORDER - 1) / 2);
    assertThat(graph.edges().weights().getLong(graph.edgeCount() - 1)).isZero();
    assertThat(graph.warnings()).singleElement().asString().contains("edges of weight 0");
  }

  @Test
  void oneAsymmetricCellAfterTheSampleIsRefusedUntilTheMatrixIsReadAsDirected() throws IOException {
    SmallFile file =
        matrix(
            ORDER,
            ORDER,
            (row, column) -> row == ORDER - 1 && column == 5 ? 77 : distance(row, column));
    assertThatThrownBy(file::read).hasMessageContaining("withDirected(true)");
    assertThat(file.with(ReadOptions.defaults().withDirected(true)).read().edgeCount())
        .isEqualTo(ORDER * (ORDER - 1));
  }

  @Test
  void anEmptyCornerProvesNoSymmetry() throws IOException {
    NamedGraph graph =
        matrix(ORDER, ORDER, (row, column) -> column == ORDER - 1 && row < column ? 1 : 0).read();
    assertThat(graph.isDirected()).isTrue();
    assertThat(graph.edgeCount()).isEqualTo(ORDER - 1);
  }

  @Test
  void rowsLongerThanTheUsualSampleAreKnownForAMatrix() {
    assertThatThrownBy(matrix(8, 70_000, LargeMatrixTest::distance)::read)
        .hasMessageContaining("declares 70000 rows, but the file has 8");
  }

  @Test
  void wideRowsThatOutnumberTheColumnsArePoints() {
    assertThatThrownBy(matrix(700, 600, (row, column) -> 1 + (row + 3 * column) % 7)::read)
        .hasMessageContaining("if the rows are points");
  }
}
