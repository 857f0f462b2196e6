package io.graphtool.core.internal.generate;

import io.graphtool.core.EdgeList;
import java.util.Locale;

/** The benchmark graphs. A family, a size and a seed always give the same arcs in one order. */
public enum GraphFamily {
  /** A grid of the given side with 30% of its streets dropped, each listed both ways. */
  ROAD(46_340),
  /** That many vertices and 16 edges a vertex, weighing 1 to a million. */
  RANDOM(2_000_000_000),
  /** The same with weights from 1 to 4. */
  TIES(2_000_000_000),
  /** R-MAT on 2^size shuffled vertices, 16 edges a vertex. */
  RMAT(30),
  /** The complete graph, each edge listed once. */
  DENSE(2_000_000_000),
  /** R-MAT with weights of 1, to be read as directed. */
  RMAT_SCC(30),
  /** Arcs right and down on a torus of the given side: one deep component. */
  TORUS(46_340),
  /** A path of that many cycles of 2 to 6 shuffled vertices. */
  CHAIN(350_000_000),
  /** Two loops of the given length, times two lines, times a binary tree. */
  PRODUCT(583),
  /** The states of that many dining philosophers, numbered breadth-first. */
  PHILOSOPHERS(18),
  /** A triangle mesh on a square of the given side, numbered at random. */
  MESH(46_340),
  /** That many points in clusters of very unequal density, each joined to its eight nearest. */
  NEIGHBOURS(250_000_000),
  /** The pixel grid of a picture of the given width, with small weights. */
  IMAGE(30_000),
  /** Two-phase commit among that many participants: acyclic except for loops. */
  COMMIT(11),
  /** Clients that upload that many chunks, and retry: many small components. */
  RETRY(18),
  /** A rolling upgrade of that many servers: a few big components in a row. */
  UPGRADE(12),
  /** That many nodes start, share a lock and stop: big components among many trivial ones. */
  SERVICE(13);

  private static final int MIN_SIZE = 2;
  private static final int MAX_WEIGHT = 1_000_000;

  private final int maxSize;

  GraphFamily(int maxSize) {
    this.maxSize = maxSize;
  }

  /**
   * Returns a graph of this family.
   *
   * @throws IllegalArgumentException if the size is below 2, or gives too many vertices
   */
  public GeneratedGraph generate(int size, long seed) {
    if (size < MIN_SIZE || size > maxSize) {
      throw new IllegalArgumentException(
          "the size of " + this + " must be from " + MIN_SIZE + " to " + maxSize + ", not " + size);
    }
    boolean shuffled = this == RMAT || this == RMAT_SCC || this == CHAIN;
    return new GeneratedGraph((random, sink) -> emit(size, random, sink), seed, shuffled);
  }

  /** Returns the graph that the benchmarks use: the one of seed 1, in memory. */
  public EdgeList edgeList(int size) {
    return generate(size, 1).toEdgeList();
  }

  private int emit(int size, SplitMix random, ArcSink sink) {
    return switch (this) {
      case ROAD -> RandomGraphs.road(size, random, sink);
      case RANDOM -> RandomGraphs.uniform(size, MAX_WEIGHT, random, sink);
      case TIES -> RandomGraphs.uniform(size, 4, random, sink);
      case RMAT -> RandomGraphs.rmat(size, MAX_WEIGHT, random, sink);
      case DENSE -> RandomGraphs.complete(size, MAX_WEIGHT, random, sink);
      case RMAT_SCC -> RandomGraphs.rmat(size, 1, random, sink);
      case TORUS -> StateGraphs.torus(size, sink);
      case CHAIN -> RandomGraphs.chainOfCycles(size, random, sink);
      case PRODUCT -> StateGraphs.product(size, sink);
      case PHILOSOPHERS -> new DiningPhilosophers(size).explore(sink);
      case MESH -> new TriangleMesh(size, random).emit(sink);
      case NEIGHBOURS -> new NearestNeighbours(size, random).emit(sink);
      case IMAGE -> new PixelGrid(size, random).emit(sink);
      case COMMIT -> new TwoPhaseCommit(size).explore(sink);
      case RETRY -> new RetryingUploads(size).explore(sink);
      case UPGRADE -> new RollingUpgrade(size).explore(sink);
      case SERVICE -> new ServiceLifetime(size).explore(sink);
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
