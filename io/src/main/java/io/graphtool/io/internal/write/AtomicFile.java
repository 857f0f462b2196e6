package io.graphtool.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file whole or not at all, by writing beside it and renaming. The temporary file is
 * removed on failure, and when the JVM is stopped by a signal.
 */
public final class AtomicFile {
  /** Writes what the file is to hold. The stream is not buffered. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MAX_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out); // A pipe or a device cannot be replaced.
      }
      return;
    }
    Path target = followLinks(file);
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    long random = ThreadLocalRandom.current().nextLong();
    Path temporary = target.resolveSibling(".graphtool-" + Long.toHexString(random) + ".tmp");
    Thread cleanUp = new Thread(() -> delete(temporary));
    Runtime.getRuntime().addShutdownHook(cleanUp);
    try {
      fill(temporary, target, content);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      throw temporary.toString().equals(e.getFile()) ? naming(file, e) : e;
    } finally {
      delete(temporary);
      try {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and does no harm.
      }
    }
  }

  /** The caller knows nothing of the temporary file. */
  private static IOException naming(Path file, FileSystemException failure) {
    IOException named;
    if (failure instanceof NoSuchFileException) {
      named = new NoSuchFileException(file.toString(), null, failure.getReason());
    } else if (failure instanceof AccessDeniedException) {
      named = new AccessDeniedException(file.toString(), null, failure.getReason());
    } else {
      named = new FileSystemException(file.toString(), null, failure.getReason());
    }
    named.initCause(failure);
    return named;
  }

  private static void fill(Path temporary, Path target, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(false); // Some file systems report a full disk only now.
    }
  }

  /** Unlike {@link Path#toRealPath}, this follows a link to a file that is not there yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "too many symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void delete(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}
