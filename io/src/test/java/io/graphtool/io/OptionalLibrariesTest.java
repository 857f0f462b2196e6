package io.graphtool.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs this module as a program does that has not added the optional libraries. */
class OptionalLibrariesTest {
  @TempDir Path folder;

  @Test
  void readsOtherFormatsWithoutThemAndNamesTheOneThatIsMissing()
      throws IOException, ReflectiveOperationException {
    Function<Path, String> bare =
        copierWithout(
            "com.github.luben", "org.xerial", "org.dhatim", "org.apache.parquet", "shaded.parquet");
    assertThat(
            bare.apply(
                Files.write(folder.resolve("a"), CompressionTest.compress("gzip", "[[1, 2]]"))))
        .isEqualTo("read; Parquet needs the library org.apache.parquet:parquet-format-structures");
    assertThat(
            bare.apply(Files.write(folder.resolve("b"), CompressionTest.compress("zstd", "1 2"))))
        .endsWith("zstd needs the library com.github.luben:zstd-jni");
    assertThat(bare.apply(Files.write(folder.resolve("c"), WorkbookTest.workbook("s", "").bytes())))
        .endsWith("needs the library org.dhatim:fastexcel-reader");
    assertThat(bare.apply(ParquetTest.FOLDER.resolve("duckdb.parquet")))
        .doesNotStartWith("read")
        .endsWith("parquet-format-structures");
  }

  @Test
  void needsOnlyTheCodecThatAFileUses() throws ReflectiveOperationException {
    Function<Path, String> noCodecs = copierWithout("com.github.luben", "org.xerial");
    assertThat(noCodecs.apply(ParquetTest.FOLDER.resolve("pyarrow-snappy.parquet")))
        .startsWith("read; Snappy needs");
    assertThat(noCodecs.apply(ParquetTest.FOLDER.resolve("pyarrow-zstd-v2.parquet")))
        .doesNotStartWith("read")
        .endsWith("zstd-jni");
  }

  /** Reads a file and writes it as Parquet, and says how far that went. */
  static final class Copier implements Function<Path, String> {
    @Override
    public String apply(Path file) {
      String progress = "";
      try {
        NamedGraph graph = GraphFiles.read(file);
        progress = "read; ";
        GraphWriter.of(graph).write(OutputStream.nullOutputStream(), OutputFormat.PARQUET);
        return progress + "written";
      } catch (IOException e) {
        return progress + e.getMessage().substring(0, e.getMessage().indexOf(';'));
      }
    }
  }

  @SuppressWarnings("unchecked") // The class is Copier, from another loader.
  private static Function<Path, String> copierWithout(String... packages)
      throws ReflectiveOperationException {
    Constructor<?> copier =
        new Hiding(packages).loadClass(Copier.class.getName()).getDeclaredConstructor();
    copier.setAccessible(true);
    return (Function<Path, String>) copier.newInstance();
  }

  /** Loads our classes anew, and finds none of some packages. */
  private static final class Hiding extends ClassLoader {
    private final String[] hidden;

    Hiding(String... hidden) {
      super(OptionalLibrariesTest.class.getClassLoader());
      this.hidden = hidden;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (Arrays.stream(hidden).anyMatch(name::startsWith)) {
        throw new ClassNotFoundException(name);
      }
      Class<?> loaded =
          name.startsWith("io.graphtool.io.")
              ? findLoadedClass(name)
              : super.loadClass(name, resolve);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
