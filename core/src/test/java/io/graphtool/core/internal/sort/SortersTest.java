package io.graphtool.core.internal.sort;

import io.graphtool.core.internal.waitfree.LowContentionSorter;
import io.graphtool.core.internal.waitfree.WaitFreeSorter;
import java.util.List;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("sorters")
final class SortersTest extends LongSorterContract {
  @Parameter LongSorter sorter;

  static List<LongSorter> sorters() {
    return List.of(new RadixSorter(), new WaitFreeSorter(), new LowContentionSorter());
  }

  @Override
  LongSorter sorter() {
    return sorter;
  }
}
