package io.graphtool.scc;

import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** Graphs for tests, and their components by JGraphT. */
public final class Shapes {
  private final Random random;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private int vertexCount;

  private Shapes(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
  }

  /** Returns the graph with these pairs of ends. */
  public static Digraph digraph(int vertexCount, int... ends) {
    int[] sources = IntStream.range(0, ends.length / 2).map(arc -> ends[2 * arc]).toArray();
    int[] targets = IntStream.range(0, ends.length / 2).map(arc -> ends[2 * arc + 1]).toArray();
    return Digraph.of(EdgeList.of(vertexCount, sources, targets));
  }

  public static Digraph withSuccessors(int vertexCount, IntFunction<int[]> successors) {
    int[] offsets = new int[vertexCount + 1];
    IntArrayList targets = new IntArrayList();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      targets.addElements(targets.size(), successors.apply(vertex));
      offsets[vertex + 1] = targets.size();
    }
    return Digraph.of(offsets, targets.toIntArray());
  }

  /** Returns the states of several copies of a process, numbered breadth-first. */
  public static Digraph product(int[][] process, int copies) {
    int stateCount = (int) Math.pow(process.length, copies);
    return Numbering.BREADTH_FIRST.applyTo(
        withSuccessors(
            stateCount,
            state -> {
              IntArrayList successors = new IntArrayList();
              for (int unit = 1; unit < stateCount; unit *= process.length) {
                int phase = state / unit % process.length;
                for (int next : process[phase]) {
                  successors.add(state + (next - phase) * unit);
                }
              }
              return successors.toIntArray();
            }));
  }

  /** Returns the states of two or three copies of a process that may go back or skip ahead. */
  public static Digraph stateGraph(long seed) {
    Random random = new Shapes(seed).random;
    int copies = 2 + random.nextInt(2);
    int[][] process = new int[3 + random.nextInt(copies == 2 ? 25 : 7)][];
    Arrays.setAll(
        process,
        phase -> {
          int next = Math.min(phase + 1, process.length - 1);
          return random.nextInt(3) == 0
              ? new int[] {next, random.nextInt(process.length)}
              : new int[] {next};
        });
    return product(process, copies);
  }

  /** Returns a few shapes, each of which some step is meant for, with stray arcs between them. */
  public static Digraph random(long seed) {
    Shapes shapes = new Shapes(seed);
    Random random = shapes.random;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      shapes.addShape(1 + random.nextInt(random.nextBoolean() ? 12 : 400));
    }
    for (int left = random.nextInt(3) * random.nextInt(6); left > 0; left--) {
      shapes.arc(random.nextInt(shapes.vertexCount), random.nextInt(shapes.vertexCount));
    }
    int[] numbers = IntStream.range(0, shapes.vertexCount).toArray();
    if (random.nextInt(3) > 0) {
      IntArrays.shuffle(numbers, random);
    }
    return Digraph.of(
        EdgeList.of(
            numbers.length,
            shapes.sources.intStream().map(vertex -> numbers[vertex]).toArray(),
            shapes.targets.intStream().map(vertex -> numbers[vertex]).toArray()));
  }

  private void addShape(int size) {
    int first = vertexCount;
    vertexCount += size;
    int kind = random.nextInt(7);
    int degree = 1 + random.nextInt(4);
    for (int i = 0, cycleStart = 0; i < size; i++) {
      int vertex = first + i;
      int next = first + (i + 1) % size;
      switch (kind) {
        case 0 -> randomArcs(vertex, random.nextInt(2 * degree), first, size);
        case 1 -> randomArcs(vertex, random.nextInt(2 * degree), vertex, size - i);
        case 2 -> arc(vertex, next);
        case 3 -> { // A path of short cycles.
          arc(vertex, Math.max(vertex, next));
          if (random.nextInt(4) == 0) {
            arc(vertex, first + cycleStart + random.nextInt(i + 1 - cycleStart));
            cycleStart = i + 1;
          }
        }
        case 4 -> { // Streets, a few of them one-way.
          int other = first + Math.max(0, i - 1 - random.nextInt(9));
          arc(vertex, other);
          if (random.nextInt(12) > 0) {
            arc(other, vertex);
          }
        }
        case 5 -> { // Deep both ways.
          arc(vertex, next);
          arc(vertex, first + (i + 2) % size);
        }
        default -> { // Shallow from the first vertex, but the way back to it is long.
          arc(first, vertex);
          arc(vertex, next);
          arc(vertex, next);
        }
      }
    }
  }

  private void randomArcs(int source, int count, int firstTarget, int targetCount) {
    for (int i = 0; i < count; i++) {
      arc(source, firstTarget + random.nextInt(targetCount));
    }
  }

  private void arc(int source, int target) {
    sources.add(source);
    targets.add(target);
  }

  /** Returns the graph with each arc's position as its edge. */
  public static Graph<Integer, Long> toJGraphT(Digraph digraph) {
    Graph<Integer, Long> graph = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, digraph.vertexCount()).forEach(graph::addVertex);
    for (int vertex = 0; vertex < digraph.vertexCount(); vertex++) {
      for (long arc = digraph.firstArc(vertex); arc < digraph.firstArc(vertex + 1); arc++) {
        graph.addEdge(vertex, digraph.target(arc), arc);
      }
    }
    return graph;
  }

  /** Returns each vertex's component by Kosaraju, numbered by smallest vertex. */
  public static int[] expectedComponents(Digraph digraph) {
    int[] smallest = new int[digraph.vertexCount()];
    for (Set<Integer> set :
        new KosarajuStrongConnectivityInspector<>(toJGraphT(digraph)).stronglyConnectedSets()) {
      int least = set.stream().min(Integer::compare).orElseThrow();
      set.forEach(vertex -> smallest[vertex] = least);
    }
    int[] distinct = Arrays.stream(smallest).distinct().toArray();
    return Arrays.stream(smallest).map(least -> Arrays.binarySearch(distinct, least)).toArray();
  }

  public static int[] componentsOf(StrongComponents result) {
    return IntStream.range(0, result.vertexCount()).map(result::componentOf).toArray();
  }
}
