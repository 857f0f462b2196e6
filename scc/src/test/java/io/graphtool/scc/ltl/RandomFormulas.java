package io.graphtool.scc.ltl;

import io.graphtool.scc.ltl.Ltl.Operator;
import java.util.List;
import java.util.Random;

/** Seeded formulas with every operator, and more fairness formulas than chance would give. */
public final class RandomFormulas {
  private static final List<Operator> UNARY =
      List.of(Operator.NOT, Operator.NEXT, Operator.EVENTUALLY, Operator.ALWAYS);
  private static final List<Operator> BINARY =
      List.of(
          Operator.AND,
          Operator.AND,
          Operator.OR,
          Operator.OR,
          Operator.IMPLIES,
          Operator.EQUIVALENT,
          Operator.XOR,
          Operator.UNTIL,
          Operator.WEAK_UNTIL,
          Operator.RELEASE,
          Operator.STRONG_RELEASE);

  private RandomFormulas() {}

  public static Ltl next(Random random, List<String> names, int size) {
    if (size <= 1) {
      Ltl name = Ltl.proposition(names.get(random.nextInt(names.size())));
      return switch (random.nextInt(24)) {
        case 0 -> Ltl.TRUE;
        case 1 -> Ltl.FALSE;
        case 2, 3 -> name.eventually().always();
        case 4, 5 -> name.always().eventually();
        default -> name;
      };
    } else if (size == 2 || random.nextInt(5) < 2) {
      return Ltl.of(
          UNARY.get(random.nextInt(UNARY.size())), List.of(next(random, names, size - 1)));
    }
    int left = 1 + random.nextInt(size - 2);
    return Ltl.of(
        BINARY.get(random.nextInt(BINARY.size())),
        List.of(next(random, names, left), next(random, names, size - 1 - left)));
  }
}
