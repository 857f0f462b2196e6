package io.graphtool.bench.harness;

import java.io.IOException;

/** One part of the benchmark. It prints its tables, and throws if two answers disagree. */
@FunctionalInterface
public interface Suite {
  void run(Workspace workspace) throws IOException;

  /** Stops the benchmark if a competitor's answer is not the expected one. */
  static void checkAgreement(String competitor, Object answer, Object expected) {
    if (!answer.toString().equals(expected.toString())) {
      throw new IllegalStateException(competitor + " answers " + answer + ", not " + expected);
    }
  }
}
