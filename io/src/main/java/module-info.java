/** Readers and writers of graph files. */
module io.graphtool.io {
  requires transitive io.graphtool.core;
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.ow2.sat4j.core;
  requires org.tukaani.xz;
  requires static com.github.luben.zstd_jni;
  requires static org.dhatim.fastexcel.reader;
  requires static org.xerial.snappy;
  requires static parquet.format.structures;

  exports io.graphtool.io;
}
