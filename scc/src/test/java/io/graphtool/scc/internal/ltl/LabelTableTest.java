package io.graphtool.scc.internal.ltl;

import static io.graphtool.testing.Interleavings.check;
import static io.graphtool.testing.Interleavings.concurrently;
import static io.graphtool.testing.Interleavings.explore;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class LabelTableTest {
  @Test
  void aSetGetsOneNumberWhichLeadsBackToIt() {
    explore(
        30,
        () -> {
          LabelTable table = new LabelTable();
          Runnable number =
              () -> {
                BitSet bits = BitSet.valueOf(new long[] {5});
                check(table.numberOf(bits) == 0, "a set was numbered twice");
                check(table.bitsOf(0).equals(bits), "a number with no set");
              };
          concurrently(number, number);
        });
  }
}
