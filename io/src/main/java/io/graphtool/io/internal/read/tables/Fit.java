package io.graphtool.io.internal.read.tables;

/** How well one way to read a text with rows agrees with its sample, from worst to best. */
public enum Fit {
  /** Something in the sample contradicts it. */
  NONE,
  /** Nothing contradicts it. */
  POSSIBLE,
  /** The sample has a shape that is typical of it. */
  LIKELY,
  /** The file or the user says so, or chance could not give the sample its shape. */
  CERTAIN
}
