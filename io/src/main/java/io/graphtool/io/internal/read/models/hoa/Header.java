package io.graphtool.io.internal.read.models.hoa;

import io.graphtool.io.internal.read.models.hoa.Lexer.Kind;
import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of an automaton before {@code --BODY--}, and the pieces of syntax that the body shares
 * with it. Items come in any order, so numbers are checked against their counts only at its end.
 */
final class Header<A> {
  static final int UNDECLARED = -1;

  private static final Set<String> SINGLE_ITEMS =
      Set.of("States:", "AP:", "Acceptance:", "acc-name:", "tool:", "name:");

  /** The largest number of some kind so far, and its line. */
  private record Mention(int number, long line) {
    Mention or(int other, long otherLine) {
      return other > number ? new Mention(other, otherLine) : this;
    }
  }

  final LabelFormulas labels = new LabelFormulas();
  final IntArrayList initialStates = new IntArrayList();
  final List<String> propositions = new ArrayList<>();
  final A acceptance;
  int stateCount = UNDECLARED;
  @Nullable String name;

  private final Lexer lexer;
  private final Warnings warnings;
  private final FormulaParser<Integer> labelParser;
  private final Map<String, Integer> aliases = new HashMap<>();
  private Mention largestState = new Mention(-1, 0);
  private Mention largestProposition = new Mention(-1, 0);
  private int setCount;
  private boolean complete;

  /** Reads from {@code HOA:} up to and including {@code --BODY--}. */
  Header(Lexer lexer, ConditionFactory<A> conditions, Warnings warnings) {
    this.lexer = lexer;
    this.warnings = warnings;
    labelParser =
        new FormulaParser<>(lexer, this::labelAtom, LabelFormulas::not, labels::and, labels::or);
    readVersion();
    A condition = null;
    Set<String> seen = new HashSet<>();
    while (lexer.kind() == Kind.HEADER && !lexer.isHeader("HOA:") && !lexer.isHeader("State:")) {
      long line = lexer.line();
      String item = lexer.take(Kind.HEADER, "a header item");
      if (!seen.add(item) && SINGLE_ITEMS.contains(item)) {
        throw new BadInput("a second " + BadInput.quote(item), "keep one of them").at(line);
      } else if (item.equals("Acceptance:")) {
        condition = readAcceptance(conditions);
      } else {
        readItem(item, line);
      }
    }
    if (lexer.kind() != Kind.BODY) {
      throw lexer.unexpected("a header item or --BODY--");
    } else if (condition == null) {
      throw new BadInput("the header has no 'Acceptance:'", "add one").at(lexer.line());
    }
    acceptance = condition;
    complete = true;
    checkState(largestState.number, largestState.line);
    checkProposition(largestProposition.number, largestProposition.line);
    lexer.advance();
  }

  int readLabel() {
    return labelParser.parse();
  }

  /** Returns the label of the one letter whose true propositions are the bits of a number. */
  int letter(int bits) {
    int letter = LabelFormulas.TRUE;
    for (int number = 0; number < propositions.size(); number++) {
      boolean holds = number < Integer.SIZE && (bits >> number & 1) != 0;
      int proposition = labels.proposition(number);
      letter = labels.and(letter, holds ? proposition : LabelFormulas.not(proposition));
    }
    return letter;
  }

  /** Reads a start or a destination. A conjunction of one state with itself is that state. */
  int readState() {
    long line = lexer.line();
    int state = lexer.takeNumber("a state's number");
    while (lexer.skip('&')) {
      int other = lexer.takeNumber("a state's number");
      if (other != state) {
        throw new BadInput(
                "the automaton is alternating, since it branches universally to "
                    + (state + "&" + other),
                "convert it to a nondeterministic one first")
            .at(line);
      }
    }
    return checkState(state, line);
  }

  int checkState(int state, long line) {
    if (!complete) {
      largestState = largestState.or(state, line);
    } else if (stateCount != UNDECLARED && state >= stateCount) {
      throw outOfRange("state", state, "States:", stateCount).at(line);
    }
    return state;
  }

  int readSet() {
    long line = lexer.line();
    int set = lexer.takeNumber("an acceptance set's number");
    if (set >= setCount) {
      throw outOfRange("acceptance set", set, "Acceptance:", setCount).at(line);
    }
    return set;
  }

  private void readVersion() {
    if (!lexer.isHeader("HOA:")) {
      throw lexer.unexpected("'HOA:'");
    }
    lexer.advance();
    long line = lexer.line();
    String version = lexer.take(Kind.IDENTIFIER, "the version 'v1'");
    if (version.startsWith("v1.")) {
      warnings.add(line, "version " + BadInput.quote(version) + " is read as v1");
    } else if (!version.equals("v1")) {
      throw new BadInput("the version is " + BadInput.quote(version), "only v1 can be read")
          .at(line);
    }
  }

  private void readItem(String item, long line) {
    switch (item) {
      case "States:" -> stateCount = lexer.takeNumber("the number of states");
      case "Start:" -> initialStates.add(readState());
      case "AP:" -> readPropositions(line);
      case "Alias:" -> readAlias(line);
      case "name:" -> name = lexer.take(Kind.STRING, "a name in quotes");
      default -> {
        if (Character.isUpperCase(item.charAt(0))) {
          warnings.add(
              line,
              "the unknown header item "
                  + BadInput.quote(item)
                  + " is ignored, though its capital says that it may change the meaning");
        }
        skipValues(item.equals("properties:"));
      }
    }
  }

  private void skipValues(boolean mayBeNegated) {
    while (lexer.kind() == Kind.NUMBER
        || lexer.kind() == Kind.STRING
        || lexer.kind() == Kind.IDENTIFIER
        || (mayBeNegated && lexer.isSymbol('!'))) {
      lexer.advance();
    }
  }

  private void readPropositions(long line) {
    int count = lexer.takeNumber("the number of propositions");
    Set<String> names = new HashSet<>();
    while (lexer.kind() == Kind.STRING) {
      if (!names.add(lexer.text())) {
        throw new BadInput("two propositions are called " + BadInput.quote(lexer.text()))
            .at(lexer.line());
      }
      propositions.add(lexer.take(Kind.STRING, "a name"));
    }
    if (propositions.size() != count) {
      throw new BadInput("'AP:' declares " + count + " propositions but names " + names.size())
          .at(line);
    }
  }

  private void readAlias(long line) {
    String alias = lexer.take(Kind.ALIAS, "an alias such as @a");
    if (aliases.put(alias, readLabel()) != null) {
      throw new BadInput("the alias " + BadInput.quote(alias) + " is defined twice").at(line);
    }
  }

  private int labelAtom() {
    long line = lexer.line();
    if (lexer.isBoolean()) {
      return takeBoolean() ? LabelFormulas.TRUE : LabelFormulas.FALSE;
    } else if (lexer.kind() != Kind.ALIAS) {
      int number = lexer.takeNumber("a proposition's number, an alias, t or f");
      checkProposition(number, line);
      return labels.proposition(number);
    }
    String alias = lexer.take(Kind.ALIAS, "an alias");
    Integer label = aliases.get(alias);
    if (label == null) {
      throw new BadInput(
              "the alias " + BadInput.quote(alias) + " is not defined", "define it before its use")
          .at(line);
    }
    return label;
  }

  private void checkProposition(int number, long line) {
    if (!complete) {
      largestProposition = largestProposition.or(number, line);
    } else if (number >= propositions.size()) {
      throw outOfRange("proposition", number, "AP:", propositions.size()).at(line);
    }
  }

  private A readAcceptance(ConditionFactory<A> conditions) {
    setCount = lexer.takeNumber("the number of acceptance sets");
    return new FormulaParser<A>(
            lexer, () -> acceptanceAtom(conditions), null, conditions::and, conditions::or)
        .parse();
  }

  private A acceptanceAtom(ConditionFactory<A> conditions) {
    if (lexer.isBoolean()) {
      return conditions.constant(takeBoolean());
    }
    String primitive = lexer.kind() == Kind.IDENTIFIER ? lexer.text() : "";
    if (!primitive.equals("Inf") && !primitive.equals("Fin")) {
      throw lexer.unexpected("Inf, Fin, t or f");
    }
    lexer.advance();
    lexer.expect('(');
    boolean complemented = lexer.skip('!');
    int set = readSet();
    lexer.expect(')');
    return primitive.equals("Inf")
        ? conditions.inf(set, complemented)
        : conditions.fin(set, complemented);
  }

  private boolean takeBoolean() {
    return lexer.take(Kind.IDENTIFIER, "t or f").equals("t");
  }

  private static BadInput outOfRange(String what, int number, String item, int count) {
    return new BadInput(
        "there is no " + what + " " + number + ", as '" + item + "' declares " + count,
        "they are numbered from 0");
  }
}
