package io.graphtool.bench.problems;

import static io.graphtool.core.internal.generate.GraphFamily.DENSE;
import static io.graphtool.core.internal.generate.GraphFamily.IMAGE;
import static io.graphtool.core.internal.generate.GraphFamily.MESH;
import static io.graphtool.core.internal.generate.GraphFamily.NEIGHBOURS;
import static io.graphtool.core.internal.generate.GraphFamily.RANDOM;
import static io.graphtool.core.internal.generate.GraphFamily.RMAT;
import static io.graphtool.core.internal.generate.GraphFamily.ROAD;
import static io.graphtool.core.internal.generate.GraphFamily.TIES;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.EarlierCommit;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.mst.FilterKruskalMinimumSpanningTree;
import io.graphtool.mst.SpanningForest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.alg.interfaces.SpanningTreeAlgorithm;
import org.jgrapht.alg.spanning.BoruvkaMinimumSpanningTree;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;

/** The minimum spanning forest: from edge arrays to the chosen edges and their total. */
record ForestProblem() implements Problem {
  @Override
  public String command() {
    return "mst";
  }

  @Override
  public String answerKey() {
    return "weight";
  }

  @Override
  public List<GraphFamily> families() {
    return List.of(ROAD, RANDOM, RMAT, DENSE, TIES, MESH, NEIGHBOURS, IMAGE);
  }

  @Override
  public Function<Execution, Object> solver(EdgeList edges, Execution execution) {
    return on -> SpanningForest.minimum(edges, on).totalWeight();
  }

  @Override
  public void addRivals(Race race, Input input, Workspace workspace) {
    int threads = workspace.threads();
    Target prim = Target.atLeast(5).onlyIf(input.is(ROAD, RANDOM, RMAT, TIES));
    race.kernel(
            "one thread",
            Target.atLeast(1.4).onlyIf(input.is(ROAD, RANDOM, RMAT)),
            kernel(input, 1))
        .kernel("double weights", Target.atMost(1.6), () -> withRandomDoubles(input, threads))
        .add(
            "Boost's Prim",
            input.is(DENSE) ? Target.atLeast(2.5) : prim,
            Problem.boost("boost_prim", input, workspace));
  }

  /** The same edges with random weights. Their forest is another one. */
  private Callable<?> withRandomDoubles(Input input, int threads) throws IOException {
    EdgeList edges = edges(input);
    int[] sources = IntStream.range(0, edges.edgeCount()).map(edges::source).toArray();
    int[] targets = IntStream.range(0, edges.edgeCount()).map(edges::target).toArray();
    Weights weights = Weights.of(new SplittableRandom(1).doubles(sources.length).toArray());
    EdgeList doubles = EdgeList.of(edges.vertexCount(), sources, targets, weights);
    return () -> {
      SpanningForest.minimum(doubles, Execution.threads(threads)).totalWeight();
      return Race.NO_ANSWER;
    };
  }

  @Override
  public void summarize(Report report) {
    report.geometricMean(List.of(MESH, NEIGHBOURS, IMAGE), Target.atLeast(1.6), EarlierCommit.NAME);
  }

  @Override
  public Optional<Command> scipy(Path dimacs, Workspace workspace) {
    return workspace.pythonPeer("scipy", "scipy_mst").map(script -> script.with(dimacs));
  }

  @Override
  public FileTargets fileTargets(Input input) {
    return new FileTargets(
        Target.atLeast(1.5).onlyIf(input.is(ROAD)),
        Target.atLeast(input.is(ROAD) ? 8 : 4).onlyIf(input.is(ROAD, RANDOM)),
        Target.atMost(30).onlyIf(input.is(ROAD, RANDOM)));
  }

  @Override
  public Target modelTarget(Input input) {
    return Target.atLeast(8);
  }

  @Override
  public Kernel adapter(Input input, int threads) {
    return onJGraphT(
        input,
        false,
        graph -> total(new FilterKruskalMinimumSpanningTree<>(graph, Execution.threads(threads))));
  }

  @Override
  public Map<String, Kernel> jgrapht(Input input) {
    return Map.of(
        "Kruskal", onJGraphT(input, false, graph -> total(new KruskalMinimumSpanningTree<>(graph))),
        "Prim", onJGraphT(input, false, graph -> total(new PrimMinimumSpanningTree<>(graph))),
        "Boruvka",
            onJGraphT(input, false, graph -> total(new BoruvkaMinimumSpanningTree<>(graph))));
  }

  private static double total(SpanningTreeAlgorithm<?> algorithm) {
    return algorithm.getSpanningTree().getWeight();
  }

  @Override
  public Target jgraphtTarget() {
    return Target.atLeast(30);
  }
}
