package io.graphtool.bench.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An earlier commit as a peer. It is unpacked into the cache, and built by its own launcher. */
public final class EarlierCommit {
  /** Its name in every race. */
  public static final String NAME = "earlier commit";

  private final String revision;

  EarlierCommit(String revision) {
    this.revision = revision;
  }

  /** Returns a kernel on that commit's libraries, of which it may use only the exported API. */
  public Contender.IfAvailable kernel(Kernel kernel) {
    return () -> {
      Optional<Path> checkout = built();
      if (checkout.isEmpty()) {
        return Optional.empty();
      }
      // Its jars come first, and so hide today's classes.
      String jars = checkout.get().resolve("cli/target/app/lib") + File.separator + "*";
      return Optional.of(new KernelJvm(kernel, jars + File.pathSeparator + Workspace.CLASS_PATH));
    };
  }

  /** Returns one of our command lines with that commit's launcher in place of ours. */
  public Contender.IfAvailable process(Command ours) {
    Object[] arguments = ours.words().stream().skip(1).toArray();
    Command settings = new Command(List.of(), ours.environment(), ours.maxExitCode());
    return () -> built().map(home -> settings.with(home.resolve("graphtool")).with(arguments));
  }

  private Optional<Path> built() throws IOException {
    Optional<Path> checkout =
        Files.isRegularFile(Path.of(revision, "graphtool"))
            ? Optional.of(Path.of(revision).toAbsolutePath())
            : unpacked();
    if (checkout.isPresent()) {
      Command.of(checkout.get().resolve("graphtool"), "--version").run();
    }
    return checkout;
  }

  private Optional<Path> unpacked() throws IOException {
    Command git = Command.of("git", "-C", Workspace.ROOT);
    Command resolve = git.with("rev-parse", "--verify", revision + "^{commit}");
    if (!resolve.succeeds()) {
      System.err.println("The earlier commit is skipped: this clone has no " + revision);
      return Optional.empty();
    }
    String hash = resolve.run().out().strip();
    Path checkout = Workspace.cached("commit-" + hash);
    if (!Files.exists(checkout)) {
      System.err.println("Building " + revision + " in " + checkout);
      Path archive = Workspace.cached(hash + ".tar");
      Path partial = Files.createDirectories(Workspace.cached(hash + ".partial"));
      git.with("archive", "-o", archive, hash).run();
      Command.of("tar", "-xf", archive, "-C", partial).run();
      Files.delete(archive);
      Files.move(partial, checkout);
    }
    return Optional.of(checkout);
  }
}
