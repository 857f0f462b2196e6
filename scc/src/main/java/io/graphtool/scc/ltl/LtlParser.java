package io.graphtool.scc.ltl;

import io.graphtool.scc.ltl.Ltl.Operator;
import io.graphtool.scc.ltl.LtlLexer.Token;
import java.util.ArrayList;
import java.util.List;

/** Parses a formula by precedence climbing. */
final class LtlParser {
  private static final int NOT_INFIX = 0;
  private static final int LOOSEST = 1;
  private static final int TIGHTEST = 6;

  private final LtlLexer lexer;
  private int nesting;

  LtlParser(String text) {
    lexer = new LtlLexer(text);
  }

  Ltl parse() {
    Ltl formula = formula(LOOSEST);
    if (!lexer.isAtEnd()) {
      throw lexer.unexpected("an operator or the end");
    }
    return formula;
  }

  private static int precedenceOf(Operator operator) {
    return switch (operator) {
      case IMPLIES, EQUIVALENT -> LOOSEST;
      case XOR -> 2;
      case OR -> 3;
      case AND -> 4;
      case UNTIL, WEAK_UNTIL, RELEASE, STRONG_RELEASE -> 5;
      default -> NOT_INFIX;
    };
  }

  /** Reads as far as the infix operators bind at least this tightly. */
  private Ltl formula(int minPrecedence) {
    if (nesting++ > 2 * Ltl.MAX_DEPTH) { // An operand in brackets takes two calls.
      throw Ltl.tooDeep();
    }
    Ltl left = operand();
    for (Token token; (token = lexer.peek()) != null; ) {
      Operator operator = token.operator();
      int precedence = precedenceOf(operator);
      if (precedence < minPrecedence) {
        break;
      }
      boolean junction = operator == Operator.AND || operator == Operator.OR;
      boolean groupsLeft = junction || operator == Operator.XOR;
      List<Ltl> operands = new ArrayList<>(List.of(left));
      do {
        lexer.take(token);
        operands.add(formula(groupsLeft ? precedence + 1 : precedence));
      } while (junction && (token = lexer.peek()) != null && token.operator() == operator);
      left = Ltl.of(operator, operands);
    }
    nesting--;
    return left;
  }

  private Ltl operand() {
    Token token = lexer.peek();
    if (token == null && lexer.skip("(")) {
      Ltl inner = formula(LOOSEST);
      expect(")");
      return inner;
    } else if (token == null || precedenceOf(token.operator()) != NOT_INFIX) {
      throw lexer.unexpected("a proposition, a unary operator or '('");
    }
    lexer.take(token);
    return switch (token.operator()) {
      case TRUE, FALSE -> Ltl.of(token.operator(), List.of());
      case PROPOSITION -> withValue(Ltl.proposition(token.name()));
      case NOT -> formula(TIGHTEST).not();
      default ->
          lexer.skipOpeningOfBounds()
              ? bounded(token.operator())
              : Ltl.of(token.operator(), List.of(formula(TIGHTEST)));
    };
  }

  /** {@code a=1} is {@code a}. {@code a=0} is {@code !a}, and so is a with a bar above it. */
  private Ltl withValue(Ltl proposition) {
    if (lexer.skip("\u0305") || lexer.skip("\u0304")) {
      return proposition.not();
    } else if (lexer.peek() != null || !lexer.skip("=")) {
      return proposition;
    }
    int value = lexer.number();
    if (value != 0 && value != 1) {
      throw lexer.fault("only 0 or 1 may follow '='; a name such as \"x=2\" goes in double quotes");
    }
    return value == 0 ? proposition.not() : proposition;
  }

  /** Spells out {@code X[n]}, {@code F[n:m]} and {@code G[n:m]}. With no m, there is no end. */
  private Ltl bounded(Operator operator) {
    int first = lexer.number();
    boolean range =
        operator != Operator.NEXT
            && (lexer.skip(":") || lexer.skip("..") || lexer.skip(",") || lexer.skip("to"));
    if (first < 0 && !range) {
      throw lexer.unexpected("a number");
    }
    int last = !range ? first : lexer.skip("$") || lexer.skip("inf") ? -1 : lexer.number();
    if (last >= 0 && last < first) {
      throw lexer.fault("the bounds are in the wrong order");
    }
    lexer.skip("!"); // Strong and weak next are the same on an infinite run.
    expect("]");
    Ltl body = formula(TIGHTEST);
    Ltl formula = last < 0 ? Ltl.of(operator, List.of(body)) : body;
    for (int position = last; position > Math.max(first, 0); position--) {
      formula = operator == Operator.ALWAYS ? body.and(formula.next()) : body.or(formula.next());
    }
    for (int position = 0; position < first; position++) {
      formula = formula.next();
    }
    return formula;
  }

  private void expect(String bracket) {
    if (!lexer.skip(bracket)) {
      throw lexer.unexpected("'" + bracket + "'");
    }
  }
}
