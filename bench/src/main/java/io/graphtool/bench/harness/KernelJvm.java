package io.graphtool.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;

/**
 * A JVM that holds one kernel, and times one call of it for each byte on its standard input.
 *
 * <p>As with a JMH fork, no rival shares its heap or its compiled code. Unlike one, it stays alive
 * while its rivals run, so that they take turns call by call, and it can run an earlier commit.
 */
public final class KernelJvm implements Contender {
  private final Process process;
  private final BufferedReader results;

  KernelJvm(Kernel kernel, String classPath) throws IOException {
    // A heap that never shrinks gives every call the pages that the one before has touched.
    Command java =
        Workspace.jvm(classPath)
            .with("-Xms1g", "-XX:MaxHeapFreeRatio=100", "-XX:+UseTransparentHugePages")
            .with("-Xss1g") // JGraphT's Gabow recurses as deep as the graph is.
            .with(KernelJvm.class.getName());
    process = java.builder().redirectError(ProcessBuilder.Redirect.INHERIT).start();
    results = process.inputReader(UTF_8);
    ObjectOutputStream objects = new ObjectOutputStream(process.getOutputStream());
    objects.writeObject(kernel);
    objects.flush();
    nextLine();
  }

  @Override
  public Run run() throws IOException {
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    return new Run(Double.NaN, Double.NaN, nextLine(), "").selfTimed();
  }

  private String nextLine() throws IOException {
    String line = results.readLine();
    if (line == null) {
      throw new IOException("a kernel failed; its error is above");
    }
    return line;
  }

  @Override
  public boolean warmsUp() {
    return true;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  public static void main(String[] args) throws Exception {
    Callable<?> call = ((Kernel) new ObjectInputStream(System.in).readObject()).prepare();
    System.gc();
    System.out.println("ready");
    while (System.in.read() >= 0) {
      long start = System.nanoTime();
      Object answer = call.call();
      double seconds = (System.nanoTime() - start) / 1e9;
      Map<Object, Object> figures = new HashMap<>(Map.of("seconds", seconds));
      figures.putAll(answer instanceof Map<?, ?> many ? many : Map.of("answer", answer));
      // Collects before it replies, so that no collector runs during a rival's call.
      System.gc();
      StringJoiner json = new StringJoiner(", ", "{", "}");
      figures.forEach((key, value) -> json.add("\"" + key + "\": " + value));
      System.out.println(json);
    }
  }
}
