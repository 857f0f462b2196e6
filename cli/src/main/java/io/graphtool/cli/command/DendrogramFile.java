package io.graphtool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.core.ConnectedComponents;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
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
    file.write(out -> writeTable(linkage, file.separator(), out));
  }

  private static void writeTable(double[][] linkage, char separator, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write("first,second,weight,size\n".replace(',', separator));
    for (double[] row : linkage) {
      String line = (long) row[0] + "," + (long) row[1] + "," + row[2] + "," + (long) row[3] + "\n";
      out.write(line.replace(',', separator));
    }
    out.flush();
  }
}
