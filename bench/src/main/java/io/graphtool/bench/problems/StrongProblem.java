package io.graphtool.bench.problems;

import static io.graphtool.core.internal.generate.GraphFamily.CHAIN;
import static io.graphtool.core.internal.generate.GraphFamily.COMMIT;
import static io.graphtool.core.internal.generate.GraphFamily.PHILOSOPHERS;
import static io.graphtool.core.internal.generate.GraphFamily.PRODUCT;
import static io.graphtool.core.internal.generate.GraphFamily.RETRY;
import static io.graphtool.core.internal.generate.GraphFamily.RMAT_SCC;
import static io.graphtool.core.internal.generate.GraphFamily.SERVICE;
import static io.graphtool.core.internal.generate.GraphFamily.TORUS;
import static io.graphtool.core.internal.generate.GraphFamily.UPGRADE;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.scc.ParallelStrongConnectivityInspector;
import io.graphtool.scc.SccAlgorithm;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.webgraph.algo.StronglyConnectedComponents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.interfaces.StrongConnectivityAlgorithm;

/**
 * Strong components: from forward arcs in rows to each vertex's component. The time includes any
 * reverse graph that an algorithm builds.
 */
record StrongProblem() implements Problem {
  private static final String TARJAN = "bare Tarjan";
  private static final String BACKWARD_TARJAN = "bare Tarjan, last vertex first";

  @Override
  public String command() {
    return "scc";
  }

  @Override
  public String answerKey() {
    return "components";
  }

  @Override
  public List<GraphFamily> families() {
    return Stream.concat(Stream.of(RMAT_SCC, TORUS, CHAIN, PHILOSOPHERS), stateGraphs().stream())
        .toList();
  }

  @Override
  public EdgeList edges(Input input) throws IOException {
    return input.arcs();
  }

  @Override
  public Function<Execution, Object> solver(EdgeList edges, Execution execution) {
    Digraph graph = Digraph.of(edges, execution);
    return on -> StrongComponents.of(graph, on).componentCount();
  }

  @Override
  public void addRivals(Race race, Input input, Workspace workspace) {
    int threads = workspace.threads();
    Target bare = Target.atLeast(0.9).onlyIf(isStateGraph(input));
    sequentialPeers(input).forEach((name, kernel) -> race.kernel(name, bare, kernel));
    race.kernel("one thread", Target.NONE, kernel(input, 1));
    double overTarjan = input.is(PHILOSOPHERS) ? 8 : input.is(RMAT_SCC) ? 2.5 : 0.8;
    for (SccAlgorithm algorithm : EnumSet.complementOf(EnumSet.of(SccAlgorithm.AUTO))) {
      race.kernel(
          "our " + algorithm.name().toLowerCase(Locale.ROOT),
          Target.atLeast(overTarjan).onlyIf(algorithm == SccAlgorithm.TARJAN),
          () -> using(algorithm, input.arcs(), threads));
    }
    if (input.is(PHILOSOPHERS)) {
      race.kernel(
          "renumbered at random",
          Target.NONE,
          () -> using(SccAlgorithm.AUTO, renumbered(input.arcs()), threads));
    }
    race.kernel("WebGraph", Target.NONE, () -> webGraph(Digraph.of(input.arcs())))
        .add("Boost", Target.NONE, Problem.boost("boost_scc", input, workspace));
  }

  private static Callable<?> using(SccAlgorithm algorithm, EdgeList arcs, int threads) {
    Digraph graph = Digraph.of(arcs);
    return () -> StrongComponents.of(graph, algorithm, Execution.threads(threads)).componentCount();
  }

  private static EdgeList renumbered(EdgeList arcs) {
    int[] numbers =
        IntArrays.shuffle(IntStream.range(0, arcs.vertexCount()).toArray(), new Random(1));
    return EdgeList.of(
        numbers.length,
        IntStream.range(0, arcs.edgeCount()).map(arc -> numbers[arcs.source(arc)]).toArray(),
        IntStream.range(0, arcs.edgeCount()).map(arc -> numbers[arcs.target(arc)]).toArray());
  }

  private static Callable<?> webGraph(Digraph graph) {
    return () ->
        StronglyConnectedComponents.compute(new WebGraphView(graph), false, null)
            .numberOfComponents;
  }

  @Override
  public Map<String, Kernel> sequentialPeers(Input input) {
    Map<String, Kernel> peers = new LinkedHashMap<>();
    peers.put(TARJAN, () -> new BareTarjan(Digraph.of(input.arcs()), false)::componentCount);
    peers.put(
        BACKWARD_TARJAN, () -> new BareTarjan(Digraph.of(input.arcs()), true)::componentCount);
    return peers;
  }

  @Override
  public void summarize(Report report) {
    report.geometricMean(stateGraphs(), Target.atLeast(1.4), TARJAN);
    report.geometricMean(stateGraphs(), Target.atLeast(1.4), TARJAN, BACKWARD_TARJAN);
  }

  @Override
  public Optional<Command> scipy(Path dimacs, Workspace workspace) {
    return workspace.pythonPeer("scipy", "scipy_components").map(it -> it.with(dimacs, "strong"));
  }

  @Override
  public FileTargets fileTargets(Input input) {
    return input.is(PHILOSOPHERS)
        ? new FileTargets(Target.NONE, Target.atLeast(4), Target.atMost(14))
        : FileTargets.NONE;
  }

  @Override
  public Target modelTarget(Input input) {
    return Target.atLeast(4).onlyIf(isStateGraph(input));
  }

  private static List<GraphFamily> stateGraphs() {
    return List.of(PRODUCT, COMMIT, RETRY, UPGRADE, SERVICE);
  }

  private static boolean isStateGraph(Input input) {
    return stateGraphs().stream().anyMatch(input::is);
  }

  @Override
  public Kernel adapter(Input input, int threads) {
    return onJGraphT(
        input,
        true,
        graph ->
            count(new ParallelStrongConnectivityInspector<>(graph, Execution.threads(threads))));
  }

  @Override
  public Map<String, Kernel> jgrapht(Input input) {
    return Map.of(
        "Kosaraju",
        onJGraphT(input, true, graph -> count(new KosarajuStrongConnectivityInspector<>(graph))),
        "Gabow",
        onJGraphT(input, true, graph -> count(new GabowStrongConnectivityInspector<>(graph))));
  }

  private static int count(StrongConnectivityAlgorithm<?, ?> inspector) {
    return inspector.stronglyConnectedSets().size();
  }

  @Override
  public Target jgraphtTarget() {
    return Target.atLeast(25);
  }
}
