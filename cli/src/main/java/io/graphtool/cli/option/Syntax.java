package io.graphtool.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one command takes, and what its help says. The options are listed as they are added. */
public final class Syntax {
  public static final Option<Boolean> HELP =
      Option.flag("--help", "Show this help.").withShortName("-h");

  final List<String> description;
  final String example;
  final List<Option<?>> options = new ArrayList<>();

  /** Set only for a command that passes on the options of another program. */
  @Nullable String wrapperSynopsis;

  /**
   * Starts with no options.
   *
   * @param example a command line
   * @param description the lines of the help, of which the first stands in the list of commands
   */
  public Syntax(String example, String... description) {
    this.example = example;
    this.description = List.of(description);
  }

  public Syntax with(Option<?>... more) {
    return with(List.of(more));
  }

  public Syntax with(List<Option<?>> more) {
    options.addAll(more);
    return this;
  }

  /** Takes every unknown option for an operand, to be passed on to another program. */
  public Syntax wrapping(String synopsis) {
    wrapperSynopsis = synopsis;
    return this;
  }

  /** Returns the names of all options, long and short. */
  public List<String> optionNames() {
    List<String> names = new ArrayList<>();
    for (Option<?> option : options) {
      names.addAll(option.names);
    }
    return names;
  }

  @Nullable Option<?> optionNamed(String name) {
    for (Option<?> option : options) {
      if (option.names.contains(name)) {
        return option;
      }
    }
    return null;
  }
}
