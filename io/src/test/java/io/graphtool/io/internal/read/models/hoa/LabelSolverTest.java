package io.graphtool.io.internal.read.models.hoa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LabelSolverTest {
  private static final int PROPOSITIONS = 4;

  /** A label with its truth table: bit {@code i} is its value on the letter {@code i}. */
  private record Known(int label, int table) {}

  private final LabelFormulas labels = new LabelFormulas();
  private final LabelSolver solver = new LabelSolver(labels);

  @Test
  void agreesWithTruthTables() {
    Random random = new Random(1);
    int[] tables = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};
    List<Known> pool = new ArrayList<>();
    int unsatisfiable = 0;
    for (int round = 0; round < 4000; round++) {
      if (round % 40 == 0) {
        pool.clear();
        for (int number = 0; number < PROPOSITIONS; number++) {
          pool.add(new Known(labels.proposition(number), tables[number]));
        }
      }
      Known left = pick(pool, random);
      Known right = pick(pool, random);
      Known both = new Known(labels.and(left.label, right.label), left.table & right.table);
      pool.add(both);
      int[] letter = solver.letterOf(both.label);
      assertThat(solver.isSatisfiable(both.label)).isEqualTo(both.table != 0);
      if (letter == null) {
        unsatisfiable++;
      } else {
        assertThat(both.table >> Arrays.stream(letter).map(p -> 1 << p).sum() & 1).isOne();
      }
    }
    assertThat(unsatisfiable).isBetween(200, 3000);
  }

  private static Known pick(List<Known> pool, Random random) {
    Known known = pool.get(random.nextInt(pool.size()));
    return random.nextInt(3) > 0
        ? new Known(LabelFormulas.not(known.label), known.table ^ 0xFFFF)
        : known;
  }

  @Test
  void refutesAContradictionBehindManyFreeChoices() {
    int parity = LabelFormulas.FALSE;
    for (int number = 0; number < 200; number++) {
      int bit = labels.proposition(number);
      parity =
          labels.or(
              labels.and(parity, LabelFormulas.not(bit)),
              labels.and(LabelFormulas.not(parity), bit));
    }
    int a = labels.proposition(200);
    int b = labels.proposition(201);
    int equal = labels.and(labels.or(a, LabelFormulas.not(b)), labels.or(LabelFormulas.not(a), b));
    int differ = labels.and(labels.or(a, b), labels.or(LabelFormulas.not(a), LabelFormulas.not(b)));
    assertThat(solver.letterOf(parity).length % 2).isOne();
    assertThat(solver.isSatisfiable(labels.and(labels.and(equal, parity), differ))).isFalse();
  }
}
