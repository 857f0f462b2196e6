package io.graphtool.tlc;

import io.graphtool.core.Execution;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one release of TLC, the user's libraries and the hook. It does not see the class path, so
 * that nothing of the embedded TLC stands in for what the user's release lacks. TLC also asks it
 * for any module that is neither in a folder that it knows nor a standard one.
 */
final class TlcClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  static final String RUN = "io.graphtool.tlc.internal.TlcRun";

  /** The embedded release lacks it, and so do the older ones. */
  private static final String SIGN_OF_NEWER_TLC = "tlc2/value/impl/CounterExample.class";

  private final SpareModules spareModules;

  private TlcClassLoader(List<URL> urls, SpareModules spareModules) {
    super(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    this.spareModules = spareModules;
  }

  /** With no jar, it loads the embedded TLC. For the last list, see {@link SpareModules}. */
  static TlcClassLoader of(@Nullable Path jar, List<Path> libraries, List<Path> spareModules)
      throws IOException {
    if (jar != null && !Files.exists(jar)) {
      throw new IOException(jar + ": no such file");
    }
    List<URL> urls = new ArrayList<>();
    urls.add(jar == null ? sourceOf(tlc2.TLC.class) : jar.toUri().toURL());
    for (Class<?> used :
        List.of(Tlc.class, StrongComponents.class, Execution.class, IntList.class)) {
      urls.add(sourceOf(used));
    }
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    TlcClassLoader loader = new TlcClassLoader(urls, new SpareModules(spareModules));
    if (loader.findResource("tlc2/TLC.class") == null) {
      loader.close();
      throw new IOException(jar + ": holds no TLC; give a tla2tools.jar");
    }
    return loader;
  }

  /** Returns whether a jar is newer than the embedded TLC, and fits the hook. It says why not. */
  static boolean isBetterThanEmbedded(Path jar) {
    try (TlcClassLoader trial = of(jar, List.of(), List.of())) {
      if (trial.findResource(SIGN_OF_NEWER_TLC) == null) {
        return false;
      }
      trial.loadClass(RUN).getMethod("tryHook").invoke(null);
      return true;
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Tlc.say("passing over " + jar + ", which does not fit graphtool's hook (" + cause + ")");
      return false;
    }
  }

  /** Returns whether a folder or jar has a file. */
  static boolean has(Path library, String file) throws IOException {
    try (URLClassLoader alone = new URLClassLoader(new URL[] {library.toUri().toURL()}, null)) {
      return alone.findResource(file) != null;
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    URL found = super.findResource(name);
    return found != null ? found : spareModules.find(name);
  }

  private static URL sourceOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
