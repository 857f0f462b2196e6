package io.graphtool.bench.markov;

import io.graphtool.core.DecisionProcess;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.Random;

/** Decision processes of about ten million transitions each. */
enum ProcessFamily {
  /**
   * A robot on a floor with holes. Each of its four moves may slip to either side, and a hole keeps
   * it. One after another, the cells lose every move that is safe.
   */
  FLOOR {
    @Override
    void generate(Builder out) {
      int side = 920;
      int[] steps = {1, side, -1, -side};
      Random random = new Random(1);
      for (int cell = 0; cell < side * side; cell++, out.endState()) {
        int column = cell % side;
        boolean rim = column == 0 || column == side - 1 || cell < side || cell >= side * (side - 1);
        if (rim || random.nextInt(50) == 0) {
          out.choice(cell);
          continue;
        }
        for (int way = 0; way < 4; way++) {
          out.choice(cell + steps[way], cell + steps[(way + 1) % 4], cell + steps[(way + 3) % 4]);
        }
      }
    }
  },

  /**
   * Four senders each work through their messages. The scheduler picks one, which either tries to
   * send and may have to back off, or gets ready again. Many small components, which all fall
   * apart.
   */
  SENDERS {
    @Override
    void generate(Builder out) {
      int phases = 36;
      int stateCount = phases * phases * phases * phases;
      for (int state = 0; state < stateCount; state++, out.endState()) {
        for (int unit = 1; unit < stateCount; unit *= phases) {
          int phase = state / unit % phases;
          if (phase % 2 == 1) {
            out.choice(state - unit);
          } else if (phase + 2 < phases) {
            out.choice(state + unit, state + 2 * unit);
          } else {
            out.choice(state + unit);
          }
        }
      }
    }
  },

  /** Three choices of two random targets, and one trap in a hundred states. Nothing is local. */
  RANDOM {
    @Override
    void generate(Builder out) {
      int stateCount = 1_680_000;
      Random random = new Random(2);
      for (int state = 0; state < stateCount; state++, out.endState()) {
        if (random.nextInt(100) == 0) {
          out.choice(state);
          continue;
        }
        for (int choice = 0; choice < 3; choice++) {
          out.choice(random.nextInt(stateCount), random.nextInt(stateCount));
        }
      }
    }
  },

  /**
   * A gambler who may pause, or bet and so move either way, down to ruin. Repeated strong
   * components split off one state a round.
   */
  CHAIN {
    @Override
    void generate(Builder out) {
      chainOfRings(3_333_334, 1, out);
    }
  },

  /** As the chain, but each link is a ring of about the square root of the states. */
  RINGS {
    @Override
    void generate(Builder out) {
      chainOfRings(1826, 1826, out);
    }
  };

  abstract void generate(Builder out);

  DecisionProcess process() {
    Builder builder = new Builder();
    generate(builder);
    return DecisionProcess.of(
        builder.firstChoices.toIntArray(),
        builder.firstTransitions.toIntArray(),
        builder.targets.toIntArray());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void chainOfRings(int ringCount, int ringSize, Builder out) {
    int stateCount = ringCount * ringSize;
    for (int state = 0; state < stateCount; state++, out.endState()) {
      out.choice(state - state % ringSize + (state + 1) % ringSize);
      if (state >= ringSize) {
        out.choice(state - ringSize, state + ringSize < stateCount ? state + ringSize : state);
      }
    }
  }

  private static final class Builder {
    private final IntArrayList firstChoices = IntArrayList.of(0);
    private final IntArrayList firstTransitions = IntArrayList.of(0);
    private final IntArrayList targets = new IntArrayList();

    void choice(int... ends) {
      targets.addElements(targets.size(), ends);
      firstTransitions.add(targets.size());
    }

    void endState() {
      firstChoices.add(firstTransitions.size() - 1);
    }
  }
}
