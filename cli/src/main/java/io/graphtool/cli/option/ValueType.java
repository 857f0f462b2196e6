package io.graphtool.cli.option;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the word of an option into its value. Immutable.
 *
 * @param <T> the type of the value
 */
public final class ValueType<T> {
  public static final ValueType<String> TEXT = of(word -> word, "");

  /** A file or a folder. The shell completes it as such. */
  public static final ValueType<Path> PATH = of(Path::of, "no file can have that name");

  public static final ValueType<Integer> INTEGER =
      of(Integer::valueOf, "give a whole number below 2^31");

  public static final ValueType<Charset> ENCODING =
      of(Charset::forName, "name an encoding such as windows-1252, ISO-8859-2 or Shift_JIS");

  /** Names with commas between them. */
  public static final ValueType<List<String>> LIST = of(ValueType::split, "");

  /** The value of a flag, as in {@code --json=false}. */
  static final ValueType<Boolean> TRUE_OR_FALSE = either("true", "false");

  /** Returns null, or throws {@link IllegalArgumentException}, for a word that is no value. */
  private final Function<String, @Nullable T> parse;

  private final String advice;
  private final List<?> choices;

  private ValueType(Function<String, @Nullable T> parse, String advice, List<?> choices) {
    this.parse = parse;
    this.advice = advice;
    this.choices = choices;
  }

  /**
   * Returns a type with too many values to list.
   *
   * @param parse throws {@link IllegalArgumentException} for a word that is no value
   * @param advice what the user is then told to do
   */
  public static <T> ValueType<T> of(Function<String, @Nullable T> parse, String advice) {
    return new ValueType<>(parse, advice, List.of());
  }

  /** Takes what a choice's {@code toString} gives, or an enum constant's name, in any case. */
  public static <T> ValueType<T> oneOf(List<T> choices) {
    return new ValueType<>(word -> choiceNamed(word, choices), "", choices);
  }

  /** Takes one of two words, in any case. The value is whether it is the first. */
  public static ValueType<Boolean> either(String first, String second) {
    List<String> both = List.of(first, second);
    return new ValueType<>(
        word -> choiceNamed(word, both) == null ? null : word.equalsIgnoreCase(first), "", both);
  }

  /** Returns the names of the values, or none if they are too many to list. */
  public List<String> choices() {
    List<String> names = new ArrayList<>();
    for (Object choice : choices) {
      names.add(choice.toString());
    }
    return names;
  }

  @Nullable T parse(String word) {
    try {
      return parse.apply(word);
    } catch (IllegalArgumentException noValue) {
      return null;
    }
  }

  /** Says what to give instead of a word that is no value. */
  String advice(String word) {
    List<String> names = choices();
    names.removeIf(name -> name.contains("+")); // Combinations of rules would fill a screen.
    return names.isEmpty()
        ? advice
        : Suggestions.of(word, choices()).orElse("choose from " + names);
  }

  private static <T> @Nullable T choiceNamed(String word, List<T> choices) {
    for (T choice : choices) {
      if (word.equalsIgnoreCase(choice.toString())
          || (choice instanceof Enum<?> constant && word.equalsIgnoreCase(constant.name()))) {
        return choice;
      }
    }
    return null;
  }

  private static List<String> split(String word) {
    List<String> names = new ArrayList<>();
    for (String name : word.split(",", -1)) {
      names.add(name.strip());
    }
    return names;
  }
}
