package io.graphtool.tlc.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reaches what TLC hides, or spells differently by release. What is missing is a LinkageError. */
final class Reflection {
  private Reflection() {}

  static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw missing(owner, name);
    }
  }

  static Object read(Object owner, String name) {
    return read(owner.getClass(), owner, name);
  }

  static Object read(Class<?> declaring, Object owner, String name) {
    try {
      return field(declaring, name).get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + name, e);
    }
  }

  static void write(Object owner, String name, Object value) {
    try {
      field(owner.getClass(), name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot write " + name, e);
    }
  }

  /** Finds a public method, even of a class that is not public. */
  static Optional<Method> find(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getMethod(name, parameters);
      method.setAccessible(true);
      return Optional.of(method);
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  static Method method(Class<?> owner, String name, Class<?>... parameters) {
    return find(owner, name, parameters).orElseThrow(() -> missing(owner, name));
  }

  /** Calls a method that has a result. */
  static Object call(Method method, @Nullable Object target, @Nullable Object... arguments) {
    return requireNonNull(run(method, target, arguments));
  }

  /** Calls a method, and passes on what it throws. */
  static @Nullable Object run(
      Method method, @Nullable Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot call " + method, e);
    }
  }

  /** Calls a public constructor, if there is one with these parameters. */
  static <T> Optional<T> construct(
      Class<T> type, List<Class<?>> parameters, @Nullable Object... arguments) {
    try {
      return Optional.of(
          type.getConstructor(parameters.toArray(new Class<?>[0])).newInstance(arguments));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + type.getName(), e);
    }
  }

  private static LinkageError missing(Class<?> owner, String name) {
    return new LinkageError(owner.getName() + " has no " + name);
  }
}
