package io.graphtool.tlc.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.tool.ITool;
import tlc2.tool.liveness.ILiveCheck;

/**
 * Makes TLC build our liveness check in place of its own.
 *
 * <p>TLC's check translates the properties in its constructor, and gives up on many that we can
 * handle. TLC offers no moment between parsing the specification and that call. So its class {@code
 * AbstractChecker} is loaded with one name changed: that of the class which it constructs there.
 */
final class Hook {
  private static final String CHECKER_FILE = "AbstractChecker.class";
  private static final String STOCK_CHECK = "tlc2.tool.liveness.LiveCheck";

  /** What a breadth-first run that does not recover can do without. */
  private static final Set<String> OPTIONAL_METHODS =
      Set.of(
          "beginChkpt",
          "calculateInDegreeDiskGraphs",
          "calculateOutDegreeDiskGraphs",
          "checkTrace",
          "commitChkpt",
          "flushWritesToDiskFiles",
          "getChecker",
          "getMetaDir",
          "getOutDegreeStatistics",
          "recover",
          "reset");

  private Hook() {}

  /**
   * Prepares for a run with these arguments, before TLC has loaded its checker.
   *
   * @throws LinkageError if the hook does not fit this release
   */
  static void arm(List<String> arguments) {
    for (String mode : List.of("-simulate", "-generate", "-dfid")) {
      if (arguments.contains(mode)) {
        announceHandOver(mode + " builds no state graph");
        return;
      }
    }
    if (arguments.contains("-recover") || asksForCheckpoints(arguments)) {
      substitute(CheckpointedCheck.class);
    } else {
      substitute(LivenessCheck.class);
      requireEveryCallAnswered();
    }
  }

  private static boolean asksForCheckpoints(List<String> arguments) {
    int value = arguments.lastIndexOf("-checkpoint") + 1;
    return (value > 0 && value < arguments.size())
        ? !arguments.get(value).matches("0+")
        : TLCGlobals.chkptExplicitlyEnabled();
  }

  private static void substitute(Class<? extends ILiveCheck> check) {
    try (InputStream file = ITool.class.getResourceAsStream(CHECKER_FILE)) {
      // This character set has a character for each byte.
      String bytes = file == null ? "" : new String(file.readAllBytes(), ISO_8859_1);
      if (!bytes.contains(constant(STOCK_CHECK))) {
        throw new LinkageError(CHECKER_FILE + " does not name " + STOCK_CHECK);
      }
      String changed = bytes.replace(constant(STOCK_CHECK), constant(check.getName()));
      MethodHandles.privateLookupIn(ITool.class, MethodHandles.lookup())
          .defineClass(changed.getBytes(ISO_8859_1));
    } catch (IOException | IllegalAccessException e) {
      throw new LinkageError("cannot load " + CHECKER_FILE, e);
    }
  }

  /** A short name as a class file has it: the tag 1, two bytes of length, and the text. */
  private static String constant(String className) {
    return "\1\0" + (char) className.length() + className.replace('.', '/');
  }

  /** A call that our check does not override would do nothing, and TLC would report success. */
  private static void requireEveryCallAnswered() {
    for (Method call : ILiveCheck.class.getMethods()) {
      if (!OPTIONAL_METHODS.contains(call.getName())) {
        try {
          Method answer =
              LivenessCheck.class.getDeclaredMethod(call.getName(), call.getParameterTypes());
          if (answer.getReturnType() != call.getReturnType()) {
            throw new LinkageError("unknown call " + call);
          }
        } catch (NoSuchMethodException e) {
          throw new LinkageError("unknown call " + call, e);
        }
      }
    }
  }

  static void announceHandOver(String reason) {
    System.err.println("graphtool: " + reason + ", so this run is handed to stock TLC");
  }

  /** Returns the tool, or exits, as TLC's own error paths do. */
  static ITool refusingSymmetry(ITool tool) {
    if (tool.hasSymmetry()) {
      MP.printError(
          EC.GENERAL,
          "graphtool refuses SYMMETRY together with a liveness property, as symmetry can hide a"
              + " violation. Check the property in a model without SYMMETRY.");
      MP.flush();
      System.exit(EC.ExitStatus.ERROR_CONFIG_PARSE);
    }
    return tool;
  }
}
