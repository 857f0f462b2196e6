package io.graphtool.cli;

import io.graphtool.cli.command.Commands;
import io.graphtool.cli.option.Help;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the archive's man page and shell completion from the commands themselves. */
public final class Manuals {
  private static final String OPENING =
      """
      .TH GRAPHTOOL 1
      .SH NAME
      graphtool \\- minimum spanning forests and strong components on large graphs
      .SH SYNOPSIS
      .B graphtool
      .I COMMAND
      .RI [ OPTIONS "] " FILE
      .SH COMMANDS
      """;

  private static final String CLOSING =
      """
      .SH EXIT STATUS
      0 done; 1 check found an accepting cycle; 2 wrong usage; 3 missing or malformed input;
      4 out of memory or disk, or an internal fault. tlc keeps the exit codes of TLC.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The JVM to use, of version 17 or later.
      .TP
      .B JAVA_OPTS
      JVM flags that override the launcher's, such as \\-Xmx8g.
      .TP
      .B NO_COLOR
      Turns off the colours of the help.
      """;

  private Manuals() {}

  /** Takes the folder to write into. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("graphtool.bash"), Commands.help().bashCompletion());
    Files.writeString(folder.resolve("graphtool.1"), manPage());
  }

  static String manPage() {
    Help help = Commands.help();
    StringBuilder page = new StringBuilder(OPENING);
    for (String command : Commands.syntaxes().keySet()) {
      page.append(".SS ").append(command).append("\n.nf\n");
      for (String line : help.forManPage(command).lines().toList()) {
        // The leading \& keeps a line that starts with a dot or a quote from being a request.
        page.append("\\&").append(line.replace("\\", "\\e").replace("-", "\\-")).append('\n');
      }
      page.append(".fi\n");
    }
    return page.append(CLOSING).toString();
  }
}
