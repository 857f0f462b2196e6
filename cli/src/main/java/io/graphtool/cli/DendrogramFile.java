package io.graphtool.cli;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.io.OutputFormat;
import io.graphtool.io.internal.write.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file of {@code --dendrogram}. */
final class DendrogramFile {
  private final OutputFile file;

  DendrogramFile(Path path, CommandFiles files) {
    OutputFormat format = OutputFormat.of(path).orElse(null);
    if (format != OutputFormat.CSV
        && format != OutputFormat.TSV
        && !OutputFile.namesPicture(path)) {
      throw Failure.usage(path + ": a dendrogram is written as .csv, .tsv or .svg");
    }
    file = files.output("--dendrogram", path, true);
  }

  void write(FileForest found, boolean maximum, @Nullable ConnectedComponents clusters) {
    if (file.isPicture()) {
      file.write(found.toDrawable(maximum, clusters).drawDendrogram(found.dendrogram())::writeTo);
      return;
    }
    double[][] linkage = found.dendrogram().toLinkageMatrix();
    file.write(out -> writeTable(linkage, file.separator(), out));
  }

  private static void writeTable(double[][] linkage, char separator, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    out.text("first,second,weight,size\n".replace(',', separator));
    for (double[] row : linkage) {
      out.number((long) row[0]).ascii(separator).number((long) row[1]).ascii(separator);
      out.text(Double.toString(row[2])).ascii(separator).number((long) row[3]).ascii('\n');
    }
    out.flush();
  }
}
