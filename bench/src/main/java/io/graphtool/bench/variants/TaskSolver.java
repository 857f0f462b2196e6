package io.graphtool.bench.variants;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.unionfind.UnionFindFactory;
import io.graphtool.examples.tasks.Count;
import io.graphtool.examples.tasks.Queries;
import io.graphtool.examples.tasks.WormSort;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Solves the tasks with one union-find, in a class loader of its own. Shared classes would be
 * compiled for all variants at once, and slow for each; and unlike separate JVMs, solvers can take
 * turns, so that the machine's noise falls on all alike.
 */
final class TaskSolver {
  private final String unionFind;
  private final Class<?> entry;

  TaskSolver(String unionFind) throws IOException {
    List<URL> classPath = new ArrayList<>();
    for (String part : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(part).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    this.unionFind = unionFind;
    try {
      this.entry = loader.loadClass(Entry.class.getName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a run of the paper's method, which gives the task's answer or a hash of it. */
  LongSupplier asInThePaper(TaskSize size, List<int[]> input, int threads) {
    return prepare("asInThePaper", size, input, threads);
  }

  /** Returns a run that takes the library's connected components or spanning forest. */
  LongSupplier withTheLibrary(TaskSize size, List<int[]> input, int threads) {
    return prepare("withTheLibrary", size, input, threads);
  }

  private LongSupplier prepare(String method, TaskSize size, List<int[]> input, int threads) {
    try {
      Object solver =
          entry
              .getConstructor(String.class, int.class, List.class, String.class, int.class)
              .newInstance(size.task().name(), size.nodes(), input, unionFind, threads);
      return (LongSupplier) entry.getMethod(method).invoke(solver);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs in the separate class loader, so it takes and returns only the JDK's types. */
  public static final class Entry {
    private final TaskSize.Task task;
    private final List<int[]> input;
    private final EdgeList edges;
    private final Execution execution;

    public Entry(String task, int nodes, List<int[]> input, String unionFind, int threads) {
      this.task = TaskSize.Task.valueOf(task);
      this.input = input;
      this.execution = Execution.threads(threads).withUnionFind(UnionFindFactory.named(unionFind));
      this.edges =
          this.task == TaskSize.Task.WORMSORT
              ? EdgeList.of(nodes, input.get(0), input.get(1), Weights.of(input.get(2)))
              : EdgeList.of(nodes, input.get(0), input.get(1));
    }

    public LongSupplier asInThePaper() {
      return switch (task) {
        case COUNT -> () -> Count.components(edges, execution);
        case QUERIES -> {
          EdgeList queries = EdgeList.of(edges.vertexCount(), input.get(2), input.get(3));
          yield () -> Arrays.hashCode(Queries.answers(edges, queries, execution));
        }
        case WORMSORT -> () -> WormSort.byBinarySearch(input.get(3), edges, execution);
      };
    }

    public LongSupplier withTheLibrary() {
      return switch (task) {
        case COUNT -> () -> ConnectedComponents.of(edges, execution).componentCount();
        case QUERIES -> () -> Arrays.hashCode(answers(ConnectedComponents.of(edges, execution)));
        case WORMSORT -> () -> WormSort.byForest(input.get(3), edges, execution);
      };
    }

    private boolean[] answers(ConnectedComponents components) {
      int[] firsts = input.get(2);
      int[] seconds = input.get(3);
      boolean[] answers = new boolean[firsts.length];
      for (int query = 0; query < answers.length; query++) {
        answers[query] = components.sameComponent(firsts[query], seconds[query]);
      }
      return answers;
    }
  }
}
