package io.graphtool.cli.option;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Has picocli lay out the help and the shell completion. No other class loads that library. */
public final class Help {
  /** Leaves room for a man page's indent on a terminal of 80 columns. */
  private static final int MAN_PAGE_COLUMNS = 72;

  private final CommandLine program;

  /** Takes the options before a command, and each command by its name. */
  public Help(Syntax root, Map<String, Syntax> commands) {
    CommandSpec spec = specOf(root).name("graphtool");
    spec.usageMessage()
        .abbreviateSynopsis(false)
        .synopsisSubcommandLabel("COMMAND")
        .footer("  " + root.example, "%n'graphtool COMMAND --help' describes a command.");
    program = new CommandLine(spec);
    commands.forEach((name, syntax) -> program.addSubcommand(name, specOf(syntax)));
  }

  public String ofProgram() {
    return program.getUsageMessage(Ansi.AUTO).stripTrailing();
  }

  public String ofCommand(String name) {
    return command(name).getUsageMessage(Ansi.AUTO).stripTrailing();
  }

  public String forManPage(String name) {
    return command(name).setUsageHelpWidth(MAN_PAGE_COLUMNS).getUsageMessage(Ansi.OFF);
  }

  public String bashCompletion() {
    return AutoComplete.bash("graphtool", program);
  }

  private CommandLine command(String name) {
    return requireNonNull(program.getSubcommands().get(name));
  }

  static CommandSpec specOf(Syntax syntax) {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.usageMessage()
        .description(literal(syntax.description))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footerHeading("%nExample:%n")
        .footer(literal(List.of("  " + syntax.example)));
    if (syntax.wrapperSynopsis != null) {
      spec.usageMessage().customSynopsis(syntax.wrapperSynopsis);
    }
    for (Option<?> option : syntax.options) {
      Class<?> type = option.type == ValueType.PATH ? Path.class : String.class;
      List<String> choices = option.type.choices().isEmpty() ? null : option.type.choices();
      if (option.isOperand()) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .index(Integer.toString(spec.positionalParameters().size()))
                .arity(option.count == Option.Count.AT_MOST_ONCE ? "0..1" : "1")
                .required(option.count == Option.Count.ONCE)
                .paramLabel(option.label)
                .type(type)
                .completionCandidates(choices)
                .description(literal(option.help))
                .build());
      } else {
        spec.addOption(
            OptionSpec.builder(option.names.toArray(String[]::new))
                .paramLabel(option.label)
                .type(option.isFlag() ? boolean.class : type)
                .completionCandidates(option.isFlag() ? null : choices)
                .description(literal(option.help))
                .build());
      }
    }
    return spec;
  }

  /** picocli takes every text for a format string. */
  private static String[] literal(List<String> lines) {
    return lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new);
  }
}
