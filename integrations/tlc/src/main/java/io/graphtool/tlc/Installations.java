package io.graphtool.tlc;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the VS Code extension, the Toolbox and tlapm put their files. Each list has only what
 * exists, the best first. It never looks beside a specification, where anyone may have put a jar.
 *
 * @param root the root of the file system, for which a test gives a folder
 */
record Installations(Map<String, String> environment, Path root) {
  static final String LIBRARY_VARIABLE = "TLA_LIBRARY";

  private static final String TOOLS = "tla2tools.jar";
  private static final List<String> COMMUNITY_MODULES =
      List.of("CommunityModules-deps.jar", "CommunityModules.jar");

  /** The folders, in the home, of VS Code and of editors that take its extensions. */
  private static final String EDITORS = ".{vscode,cursor,windsurf}{,-insiders,-oss,-server}";

  /** Under its present name, and its former. Both are followed by the version. */
  private static final List<String> EXTENSIONS =
      List.of("tlaplus.vscode-ide-*", "alygin.vscode-tlaplus-*");

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** Wide enough for a version whose part is a date and a time. */
  private static final int VERSION_DIGITS = 20;

  static Installations ofThisUser() {
    return new Installations(System.getenv(), Path.of(File.separator));
  }

  /** Returns the folders and jars that {@code TLA_LIBRARY} names, whether they exist or not. */
  List<Path> namedLibraries() {
    return pathsIn(LIBRARY_VARIABLE);
  }

  List<Path> toolJars() {
    return existing(toolFolders().stream().map(folder -> folder.resolve(TOOLS)));
  }

  /** Returns the jars of the Community Modules, and then the folders of TLAPS's library. */
  List<Path> moduleCollections() {
    List<Path> collections = new ArrayList<>();
    for (Path folder : toolFolders()) {
      collections.addAll(communityModulesIn(folder));
    }
    List<Path> prefixes = new ArrayList<>();
    for (Path bin : foldersOfProgram("tlapm")) {
      prefixes.add(bin.resolveSibling(""));
    }
    prefixes.addAll(List.of(home().resolve("tlapm"), home().resolve(".local")));
    prefixes.addAll(List.of(root.resolve("opt/tlapm"), root.resolve("usr/local")));
    for (Path prefix : prefixes) {
      collections.addAll(List.of(prefix.resolve("lib/tlapm/stdlib"), prefix.resolve("lib/tlaps")));
    }
    return existing(collections.stream());
  }

  /** Returns the first jar of the Community Modules in a folder, if there is one. */
  static List<Path> communityModulesIn(Path folder) {
    return existing(COMMUNITY_MODULES.stream().map(folder::resolve)).stream().limit(1).toList();
  }

  private List<Path> toolFolders() {
    List<Path> folders = new ArrayList<>();
    for (Path entry : pathsIn("CLASSPATH")) {
      if (entry.endsWith(TOOLS)) {
        folders.add(entry.toAbsolutePath().resolveSibling(""));
      }
    }
    for (String extension : EXTENSIONS) {
      children(home(), EDITORS).stream()
          .flatMap(editor -> children(editor.resolve("extensions"), extension).stream())
          .sorted(Comparator.comparing(Installations::versionOf).reversed())
          .forEach(installed -> folders.add(installed.resolve("tools")));
    }
    folders.addAll(foldersOfProgram("toolbox"));
    folders.add(home().resolve("toolbox"));
    folders.add(root.resolve("opt/TLA+Toolbox"));
    folders.add(root.resolve("Applications/TLA+ Toolbox.app/Contents/Eclipse"));
    return folders;
  }

  /** Pads each number in a folder's name, so that the order of texts is that of versions. */
  private static String versionOf(Path extension) {
    return NUMBER
        .matcher(String.valueOf(extension.getFileName()))
        .replaceAll(n -> "0".repeat(Math.max(0, VERSION_DIGITS - n.group().length())) + n.group());
  }

  /** Returns where a program on the {@code PATH} really lies, behind any links. */
  private List<Path> foldersOfProgram(String name) {
    List<Path> folders = new ArrayList<>();
    for (Path folder : pathsIn("PATH")) {
      try {
        if (folder.isAbsolute()) {
          folders.add(folder.resolve(name).toRealPath().resolveSibling(""));
        }
      } catch (IOException notThere) {
        // As in most of them.
      }
    }
    return folders;
  }

  private Path home() {
    String home = environment.getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home);
  }

  private List<Path> pathsIn(String variable) {
    List<Path> paths = new ArrayList<>();
    for (String entry : environment.getOrDefault(variable, "").split(File.pathSeparator, -1)) {
      try {
        if (!entry.isEmpty()) {
          paths.add(Path.of(entry));
        }
      } catch (InvalidPathException notAFile) {
        // Such as a class path's wildcard, on Windows.
      }
    }
    return paths;
  }

  private static List<Path> children(Path folder, String glob) {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> matching = Files.newDirectoryStream(folder, glob)) {
      matching.forEach(children::add);
    } catch (IOException absentOrClosed) {
      return List.of();
    }
    children.sort(null);
    return children;
  }

  private static List<Path> existing(Stream<Path> paths) {
    return paths.filter(Files::exists).distinct().toList();
  }
}
