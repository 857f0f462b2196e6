package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Contender;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/** One of the problems that graphtool solves, with its graphs, its peers and its targets. */
public interface Problem extends Serializable {
  static List<Problem> all() {
    return List.of(new ForestProblem(), new StrongProblem(), new ConnectedProblem());
  }

  /** Returns the command that solves it. */
  String command();

  /** Returns the key of the answer in that command's JSON. */
  String answerKey();

  List<GraphFamily> families();

  /** Builds what the kernel starts from, and returns the kernel, which gives the answer. */
  Function<Execution, Object> solver(EdgeList edges, Execution execution);

  /** Returns the edges that the kernel is timed on. */
  default EdgeList edges(Input input) throws IOException {
    return input.edges();
  }

  default Kernel kernel(Input input, int threads) {
    return () -> {
      Execution execution = Execution.threads(threads);
      Function<Execution, Object> solver = solver(edges(input), execution);
      return () -> solver.apply(execution);
    };
  }

  /** Enters the rivals of the kernel. */
  void addRivals(Race race, Input input, Workspace workspace);

  /** Returns the sequential algorithms that may beat our kernel on one thread, by name. */
  default Map<String, Kernel> sequentialPeers(Input input) {
    return Map.of();
  }

  /** Prints the kernel's targets that are set for several graphs together. */
  default void summarize(Report report) {}

  /** Returns SciPy's way from a DIMACS file to the answer. */
  Optional<Command> scipy(Path dimacs, Workspace workspace);

  /** The targets from file to answer: two rivals' times over ours, and our peak memory. */
  record FileTargets(Target earlier, Target scipy, Target bytesPerArc) {
    static final FileTargets NONE = new FileTargets(Target.NONE, Target.NONE, Target.NONE);
  }

  default FileTargets fileTargets(Input input) {
    return FileTargets.NONE;
  }

  /** Returns the target for the modelled gain on many cores. */
  default Target modelTarget(Input input) {
    return Target.NONE;
  }

  /** Returns our adapter on a JGraphT graph. */
  Kernel adapter(Input input, int threads);

  /** Returns JGraphT's own algorithms on that graph, by name. */
  Map<String, Kernel> jgrapht(Input input);

  /** Returns the target for the time of JGraphT's best over that of the kernel. */
  default Target jgraphtTarget() {
    return Target.NONE;
  }

  /** Returns a kernel that runs an algorithm on the edges as a JGraphT graph. */
  default Kernel onJGraphT(Input input, boolean directed, OnJGraphT algorithm) {
    return () -> {
      EdgeList edges = edges(input);
      Graph<Integer, DefaultWeightedEdge> graph =
          directed
              ? new DirectedPseudograph<>(DefaultWeightedEdge.class)
              : new WeightedPseudograph<>(DefaultWeightedEdge.class);
      List<Integer> vertices = IntStream.range(0, edges.vertexCount()).boxed().toList();
      vertices.forEach(graph::addVertex);
      for (int edge = 0; edge < edges.edgeCount(); edge++) {
        DefaultWeightedEdge added =
            graph.addEdge(vertices.get(edges.source(edge)), vertices.get(edges.target(edge)));
        if (!directed) {
          graph.setEdgeWeight(added, edges.weights().getDouble(edge));
        }
      }
      return () -> algorithm.answer(graph);
    };
  }

  @FunctionalInterface
  interface OnJGraphT extends Serializable {
    Object answer(Graph<Integer, DefaultWeightedEdge> graph) throws Exception;
  }

  /** Returns a C++ program of bench/peers, which times its own kernel on the input. */
  static Contender.IfAvailable boost(String program, Input input, Workspace workspace) {
    return () -> {
      Optional<Command> peer = workspace.boostPeer(program);
      Optional<Path> file = peer.isPresent() ? input.dimacs() : Optional.empty();
      return file.map(path -> peer.get().with(path, input.arcsPerEdge()).selfTimed());
    };
  }
}
