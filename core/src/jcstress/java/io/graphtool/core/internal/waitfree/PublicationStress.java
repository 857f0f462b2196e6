package io.graphtool.core.internal.waitfree;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * The sorts write their output, and the fat tree its keys, with plain writes. Whoever returns must
 * see all of the output, even the part that the other wrote. Any other outcome is a failure.
 */
public final class PublicationStress {
  private static final long[] KEYS = {Long.MAX_VALUE, -1, 1L << 40, Long.MIN_VALUE};
  private static final long[] SORTED = {Long.MIN_VALUE, -1, 1L << 40, Long.MAX_VALUE};

  private PublicationStress() {}

  private static boolean seesAllSorted(SortJob job, int id, long[] output) {
    job.participate(new Participant(id, 2));
    return Arrays.equals(output, SORTED);
  }

  @JCStressTest
  @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both see the whole output.")
  @State
  public static class WaitFree {
    private final long[] output = new long[KEYS.length];
    private final SortJob job =
        new WaitFreeSort(KEYS, Placement.copying(KEYS, output), Registers.UNOBSERVED);

    @Actor
    public void first(ZZ_Result result) {
      result.r1 = seesAllSorted(job, 0, output);
    }

    @Actor
    public void second(ZZ_Result result) {
      result.r2 = seesAllSorted(job, 1, output);
    }
  }

  @JCStressTest
  @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both see the whole output.")
  @State
  public static class LowContention {
    private final long[] output = new long[KEYS.length];
    private final SortJob job =
        LowContentionSort.into(output, KEYS, 2, new SplittableRandom(), Registers.UNOBSERVED);

    @Actor
    public void first(ZZ_Result result) {
      result.r1 = seesAllSorted(job, 0, output);
    }

    @Actor
    public void second(ZZ_Result result) {
      result.r2 = seesAllSorted(job, 1, output);
    }
  }
}
