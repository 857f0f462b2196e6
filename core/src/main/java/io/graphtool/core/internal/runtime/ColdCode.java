package io.graphtool.core.internal.runtime;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives the caller a head start on a loop that this JVM has never run. Until the JIT has compiled
 * it, a loop updates profiling counters that all threads share: two threads then run slower than
 * one, and take the compiler's processor besides.
 */
final class ColdCode {
  /** About the time that C2 takes to compile a small hot loop. */
  static final long HEAD_START_NANOS = 8_000_000;

  private static final Set<Class<?>> SEEN = ConcurrentHashMap.newKeySet();

  private ColdCode() {}

  static boolean isFirstRunOf(Class<?> body) {
    return SEEN.add(body);
  }
}
