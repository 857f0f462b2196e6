package io.graphtool.io.internal.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file whole or not at all, by writing beside it and renaming. The temporary file is
 * removed on failure, and when the JVM is stopped by a signal. The new file gets the permissions of
 * the old one, and its owner and group if this process may give them.
 *
 * <p>A pipe or a device cannot be replaced, and is written directly. So is a name such as {@code
 * /dev/stdout}, which stands for a file that the process has open: that file is continued.
 */
public final class AtomicFile {
  /** Writes what the file is to hold. The stream is not buffered. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    Path target = destinationOf(file);
    if (isDescriptor(target)) {
      continueOpenFile(target, content);
    } else if (Files.exists(target) && !Files.isRegularFile(target)) {
      try (OutputStream out = Files.newOutputStream(target)) {
        content.writeTo(out);
      }
    } else {
      replace(file, target, content);
    }
  }

  /**
   * Returns the real place that writing would reach. Unlike {@link Path#toRealPath}, this follows a
   * link to a file that is not there yet, and stops at the name of a descriptor.
   *
   * @throws NoSuchFileException if the folder is missing
   */
  public static Path destinationOf(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; links <= MAX_LINKS; links++) {
      Path folder = target.getParent();
      if (folder == null) {
        return target;
      } else if (!Files.isDirectory(folder)) {
        String link = links == 0 ? "" : "it is a link to " + target + ", and ";
        throw new NoSuchFileException(
            file.toString(), null, link + "there is no folder " + folder + "; make it first");
      }
      target = folder.toRealPath().resolve(target.getFileName());
      if (isDescriptor(target) || !Files.isSymbolicLink(target)) {
        return target;
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
  }

  /** Linux lists open files in {@code /proc/PID/fd}, and the BSDs in {@code /dev/fd}. */
  private static boolean isDescriptor(Path real) {
    Path folder = real.getParent();
    return folder != null
        && folder.endsWith("fd")
        && (folder.startsWith("/proc") || folder.startsWith("/dev/fd"));
  }

  private static void continueOpenFile(Path descriptor, Content content) throws IOException {
    boolean ours = descriptor.startsWith("/dev") || descriptor.startsWith(ownProcessFolder());
    if (ours && (descriptor.endsWith("1") || descriptor.endsWith("2"))) {
      // Opened anew, the file would have a second position, and later output would overwrite ours.
      FileDescriptor open = descriptor.endsWith("1") ? FileDescriptor.out : FileDescriptor.err;
      content.writeTo(new FileOutputStream(open));
      return;
    }
    try (OutputStream out = Files.newOutputStream(descriptor, StandardOpenOption.APPEND)) {
      content.writeTo(out);
    }
  }

  private static Path ownProcessFolder() throws IOException {
    return Path.of("/proc/self").toRealPath();
  }

  private static void replace(Path file, Path target, Content content) throws IOException {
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
      PosixFileAttributeView view =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      if (view != null && Files.exists(target)) {
        copyAttributes(Files.readAttributes(target, PosixFileAttributes.class), view);
      }
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(false); // Some file systems report a full disk only now.
    }
  }

  private static void copyAttributes(PosixFileAttributes old, PosixFileAttributeView fresh)
      throws IOException {
    fresh.setPermissions(old.permissions());
    try {
      fresh.setGroup(old.group());
      fresh.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Anyone may choose among their own groups, but only root may give a file away.
    }
  }

  private static void delete(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}
