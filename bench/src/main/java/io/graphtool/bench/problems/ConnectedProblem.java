package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.ParallelConnectivityInspector;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.unionfind.UnionFind;
import io.graphtool.core.unionfind.UnionFindVariant;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** Connected components, from edge arrays. The union-finds only unite, while we also label. */
record ConnectedProblem() implements Problem {
  @Override
  public String command() {
    return "cc";
  }

  @Override
  public String answerKey() {
    return "components";
  }

  @Override
  public List<GraphFamily> families() {
    return List.of(GraphFamily.ROAD, GraphFamily.RANDOM, GraphFamily.RMAT, GraphFamily.MESH);
  }

  @Override
  public Function<Execution, Object> solver(EdgeList edges, Execution execution) {
    return on -> ConnectedComponents.of(edges, on).componentCount();
  }

  @Override
  public void addRivals(Race race, Input input, Workspace workspace) {
    sequentialPeers(input).forEach((name, kernel) -> race.kernel(name, Target.atLeast(1), kernel));
    race.add("Boost", Target.atLeast(1.5), Problem.boost("boost_disjoint_sets", input, workspace))
        .kernel("JGraphT's UnionFind", Target.atLeast(15), () -> jgraphtUnionFind(input.edges()));
  }

  @Override
  public Map<String, Kernel> sequentialPeers(Input input) {
    return Map.of("sequential Rem", () -> rem(input.edges()));
  }

  private static Callable<?> rem(EdgeList edges) {
    return () -> {
      UnionFind sets = UnionFindVariant.SEQUENTIAL.create(edges.vertexCount());
      for (int edge = 0; edge < edges.edgeCount(); edge++) {
        sets.unite(edges.source(edge), edges.target(edge));
      }
      return sets.setCount();
    };
  }

  private static Callable<?> jgraphtUnionFind(EdgeList edges) {
    // A user of JGraphT already has the vertices as objects.
    List<Integer> vertices = IntStream.range(0, edges.vertexCount()).boxed().toList();
    Set<Integer> vertexSet = new LinkedHashSet<>(vertices);
    return () -> {
      var sets = new org.jgrapht.alg.util.UnionFind<>(vertexSet);
      for (int edge = 0; edge < edges.edgeCount(); edge++) {
        sets.union(vertices.get(edges.source(edge)), vertices.get(edges.target(edge)));
      }
      return sets.numberOfSets();
    };
  }

  @Override
  public Optional<Command> scipy(Path dimacs, Workspace workspace) {
    return workspace.pythonPeer("scipy", "scipy_components").map(it -> it.with(dimacs, "weak"));
  }

  @Override
  public Kernel adapter(Input input, int threads) {
    return onJGraphT(
        input,
        true,
        graph ->
            new ParallelConnectivityInspector<>(graph, Execution.threads(threads))
                .connectedSets()
                .size());
  }

  @Override
  public Map<String, Kernel> jgrapht(Input input) {
    return Map.of(
        "ConnectivityInspector",
        onJGraphT(input, true, graph -> new ConnectivityInspector<>(graph).connectedSets().size()));
  }
}
