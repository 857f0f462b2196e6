package io.graphtool.cli.command;

import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.io.DataTable;
import org.jspecify.annotations.Nullable;

/** The file of {@code --dendrogram}. */
final class DendrogramFile {
  private DendrogramFile() {}

  static void write(OutputFile file, FileForest found, @Nullable ConnectedComponents clusters) {
    if (file.isPicture()) {
      file.write(found.toPicture(clusters).drawDendrogram(found.dendrogram())::writeTo);
      return;
    }
    double[][] linkage = found.dendrogram().toLinkageMatrix();
    file.write(
        DataTable.ofRows(linkage.length)
            .with("first", row -> (long) linkage[row][0])
            .with("second", row -> (long) linkage[row][1])
            .with("weight", row -> linkage[row][2])
            .with("size", row -> (long) linkage[row][3]));
  }
}
