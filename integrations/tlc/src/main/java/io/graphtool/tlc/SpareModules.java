package io.graphtool.tlc;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The last place where TLC looks for a module: collections that nobody named, which give their
 * texts and none of their classes. It says what it takes, and where to get a well-known module that
 * it lacks.
 */
final class SpareModules {
  private static final String EXTENSION = ".tla";

  private static final Set<String> OF_CURRENT_TLC = Set.of("Json", "TLCExt");
  private static final Set<String> OF_TLAPS =
      names(
          "BagsTheorems FiniteSetTheorems NaturalsInduction SequenceTheorems TLAPS"
              + " WellFoundedInduction");
  private static final Set<String> OF_THE_COMMUNITY =
      names(
          "BagsExt Bitwise CSV Combinatorics DifferentialEquations DyadicRationals FiniteSetsExt"
              + " FiniteSetsExtTheorems Folds FoldsTheorems FunctionTheorems Functions GraphTheorems"
              + " GraphViz Graphs HTML IOUtils Quorum QuorumTheorems Relation SVG SequencesExt"
              + " SequencesExtTheorems ShiViz Statistics UndirectedGraphs VectorClocks");

  private final Map<Path, URLClassLoader> collections = new LinkedHashMap<>();

  /** TLC asks for a module several times. */
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  SpareModules(List<Path> foldersAndJars) throws IOException {
    for (Path collection : foldersAndJars) {
      collections.put(collection, new URLClassLoader(new URL[] {collection.toUri().toURL()}, null));
    }
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** Returns null for a file that is not there, or is no module. */
  @Nullable URL find(String file) {
    if (!file.endsWith(EXTENSION) || file.contains("/")) {
      return null;
    }
    for (Map.Entry<Path, URLClassLoader> collection : collections.entrySet()) {
      URL found = collection.getValue().findResource(file);
      if (found != null) {
        sayOnce("taking modules from " + collection.getKey());
        return found;
      }
    }
    String module = file.substring(0, file.length() - EXTENSION.length());
    if (OF_THE_COMMUNITY.contains(module)) {
      sayOnce(
          module
              + " is one of the Community Modules. Put the .tla files of"
              + " https://github.com/tlaplus/CommunityModules (its folder 'modules') in DIR, and pass"
              + " --library DIR; or install the TLA+ extension of VS Code");
    } else if (OF_TLAPS.contains(module)) {
      sayOnce(
          module
              + " belongs to the proof system TLAPS. Put the .tla files of"
              + " https://github.com/tlaplus/tlapm (its folder 'library') in DIR, and pass"
              + " --library DIR; or install tlapm on your PATH");
    } else if (OF_CURRENT_TLC.contains(module)) {
      sayOnce(
          module
              + " needs a newer TLC. Get the nightly tla2tools.jar from"
              + " https://github.com/tlaplus/tlaplus, and pass --jar tla2tools.jar; or install the"
              + " TLA+ extension of VS Code");
    }
    return null;
  }

  private void sayOnce(String message) {
    if (said.add(message)) {
      Tlc.say(message);
    }
  }
}
