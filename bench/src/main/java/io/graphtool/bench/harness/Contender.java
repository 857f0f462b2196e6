package io.graphtool.bench.harness;

import java.io.IOException;
import java.util.Optional;

/** Something that can be timed again and again: a whole process, or a call in a warm JVM. */
@FunctionalInterface
public interface Contender extends AutoCloseable {
  Run run() throws IOException;

  /** Whether it gets faster over its first runs, as the JIT compiles it. */
  default boolean warmsUp() {
    return false;
  }

  @Override
  default void close() throws IOException {}

  /** Makes a contender, or nothing if it cannot run here. It is not asked unless it is wanted. */
  @FunctionalInterface
  interface IfAvailable {
    Optional<? extends Contender> get() throws IOException;
  }
}
