package io.graphtool.core.unionfind;

import io.graphtool.core.internal.unionfind.ConcurrentUnionFind;
import io.graphtool.core.internal.unionfind.SequentialUnionFind;
import io.graphtool.core.unionfind.ConcurrentRules.Compaction;
import io.graphtool.core.unionfind.ConcurrentRules.Linking;

/**
 * The union-finds that have a name of their own. All but {@link #SEQUENTIAL} are thread-safe and
 * linearizable. Each takes 4 bytes an element and at most amortized logarithmic time, unless it
 * says otherwise. {@link ConcurrentRules} and {@link SequentialRules} make further ones.
 */
public enum UnionFindVariant implements UnionFindFactory {
  /**
   * The fastest that takes no lock. The algorithms take a form of it that unites whole batches of
   * edges, which is faster than any kind that is called for each.
   */
  AUTO,

  /** The fastest on one thread, and not thread-safe. */
  SEQUENTIAL,

  /** Xu and Liu's serial version behind one lock. Blocking. */
  COARSE_LOCK,

  /** Xu and Liu's version with a lock for each root: about 24 bytes an element. Blocking. */
  FINE_LOCK,

  /**
   * Xu and Liu's version on software transactional memory: about 60 bytes an element. Blocking. It
   * needs the optional library {@code org.multiverse:multiverse-core}, without which {@link
   * #create} throws an {@link IllegalStateException}.
   */
  STM,

  /** Xu and Liu's lock-free version: ranks, compression and the immediate-parent check. */
  LOCK_FREE,

  /** Jayanti and Tarjan's linking by index, with two-try splitting. */
  INDEX,

  /** Jayanti and Tarjan's linking by random index, with two-try splitting. */
  RANDOM_INDEX,

  /** Jayanti and Tarjan's randomized linking by rank, with two-try splitting. */
  RANDOM_RANK,

  /** Jayanti and Tarjan's linking by DCAS, with two-try splitting: 8 bytes an element. */
  DCAS_RANK;

  @Override
  public UnionFind create(int size) {
    Factories.checkSize(size);
    return switch (this) {
      case AUTO -> new ConcurrentUnionFind(size);
      case SEQUENTIAL -> new SequentialUnionFind(size);
      case COARSE_LOCK -> new CoarseLockUnionFind(size);
      case FINE_LOCK -> new FineLockUnionFind(size);
      case STM -> transactional(size);
      case LOCK_FREE -> new ConcurrentRules(Linking.RANK, Compaction.COMPRESSION).create(size);
      case INDEX -> withTwoTrySplitting(Linking.INDEX, size);
      case RANDOM_INDEX -> withTwoTrySplitting(Linking.RANDOM_INDEX, size);
      case RANDOM_RANK -> withTwoTrySplitting(Linking.RANDOM_RANK, size);
      case DCAS_RANK -> withTwoTrySplitting(Linking.DCAS_RANK, size);
    };
  }

  @Override
  public boolean isThreadSafe() {
    return this != SEQUENTIAL;
  }

  /** Returns the name that the command line and {@link UnionFindFactory#named} take. */
  @Override
  public String toString() {
    return Factories.nameOf(this);
  }

  private static UnionFind withTwoTrySplitting(Linking linking, int size) {
    return new ConcurrentRules(linking, Compaction.TWO_TRY).create(size);
  }

  private static UnionFind transactional(int size) {
    try {
      return new TransactionalUnionFind(size);
    } catch (NoClassDefFoundError missing) {
      throw new IllegalStateException(
          "the stm union-find needs the optional library org.multiverse:multiverse-core:0.7.0;"
              + " add it to the class path, or to the module path with"
              + " --add-modules multiverse.core",
          missing);
    }
  }
}
