/**
 * Apache Parquet. The footer and the page headers are read with Apache's own classes, and pages are
 * decompressed by the codecs' libraries. The values are decoded here, because the decoders of
 * parquet-java lie in jars that share packages, which no Java module can require.
 */
@NullMarked
package io.graphtool.io.internal.read.parquet;

import org.jspecify.annotations.NullMarked;
