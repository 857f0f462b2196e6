package io.graphtool.cli;

import static io.graphtool.cli.ForestPictureTest.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComponentPicturesTest {
  private static final String TABLE =
      "source,target\nin,a\na,<b>\n<b>,a\na,out\nin,spin\nspin,spin\n";

  @TempDir Path folder;

  private Svg draw(String input, String command, String option, int exitCode) throws Exception {
    Path file = folder.resolve("x.svg");
    Run run = Run.withInput(input, command, "-", option, file);
    assertThat(run).isEqualTo(Run.withInput(input, command, "-"));
    assertThat(run.exitCode()).isEqualTo(exitCode);
    String first = Files.readString(file);
    Run.withInput(input, command, "-", option, file, "--threads", 1);
    assertThat(Files.readString(file)).isEqualTo(first);
    return Svg.read(file);
  }

  private static String automaton(int stateCount, String body) {
    return "HOA: v1\nname: \"<i>\"\nStates: %d\nStart: 0\nAP: 1 \"a&b\"\nAcceptance: 1 Inf(0)\n"
            .formatted(stateCount)
        + "--BODY--\n"
        + body
        + "--END--\n";
  }

  @Test
  void tellsTheKindsOfComponentApart() throws Exception {
    Svg svg = draw(TABLE, "scc", "-o", 0);
    assertThat(svg.tooltips("component"))
        .containsExactly(
            "component 0: in", "component 1: a, <b>", "component 2: out", "component 3: spin");
    assertThat(svg.tooltips("trivial")).containsExactly("component 0: in", "component 2: out");
    assertThat(svg.tooltips("bottom")).containsExactly("component 2: out", "component 3: spin");
    assertThat(svg.groups("bottom").get(0).all("rect")).hasSize(2);
    assertThat(svg.groups("arrow")).hasSize(3);
    assertThat(svg.texts()).contains("2 vertices");
    assertThat(Svg.number(svg.part("component", "component 0: in", "rect"), "y"))
        .isLessThan(Svg.number(svg.part("component", "component 1: a, <b>", "rect"), "y"));
    assertThat(draw(TABLE, "scc", "--condensation", 0).texts()).isEqualTo(svg.texts());
  }

  @Test
  void summarisesABowTieAroundItsKnot() throws Exception {
    String arcs = "a b\nb a\n" + lines(300, i -> "in" + i + " a") + lines(200, i -> "b out" + i);
    Svg svg = draw(arcs, "scc", "-o", 0);
    assertThat(svg.heading()).contains("Summary");
    assertThat(svg.texts()).containsSubsequence("300 components", "2 vertices", "200 components");
    assertThat(svg.tooltips("bottom")).singleElement().asString().startsWith("200 components");
    assertThat(svg.groups("arrow")).hasSize(2);
  }

  @Test
  void summarisesAnAcyclicGraphByDepth() throws Exception {
    Svg svg = draw(lines(999, i -> i + " " + (i + 1)), "scc", "-o", 0);
    assertThat(svg.heading()).contains("Summary", "depth");
    assertThat(svg.groups("group")).hasSize(8);
    assertThat(svg.tooltips("bottom")).containsExactly("component 999: 999");
  }

  @Test
  void leavesOutImpliedArcsOfADenseGraphAndSaysSo() throws Exception {
    String arcs = lines(100, i -> Math.min(i / 10, i % 10) + " " + Math.max(i / 10, i % 10));
    Svg svg = draw(arcs, "scc", "-o", 0);
    assertThat(svg.groups("arrow")).hasSize(9);
    assertThat(svg.heading()).contains("Left out: 36 arcs");
  }

  @Test
  void drawsAGraphWithNoVertex() throws Exception {
    assertThat(draw("p sp 0 0\n", "scc", "-o", 0).heading()).contains("0 components");
    assertThat(draw("p sp 0 0\n", "cc", "-o", 0).heading()).contains("0 components");
  }

  @Test
  void chartsTheSizesOfConnectedComponents() throws Exception {
    assertThat(draw("a b\nb c\nd e\nf g\n", "cc", "-o", 0).texts())
        .containsSubsequence("1 component of 3", "3 vertices", "2 components of 2", "4 vertices");
    String stars = lines(40, size -> lines(size + 1, leaf -> size + " " + size + "-" + leaf));
    Svg svg = draw(stars, "cc", "-o", 0);
    assertThat(svg.heading()).contains("Summary");
    assertThat(svg.texts()).containsSubsequence("4 components of 4 to 7", "22 vertices");
  }

  @Test
  void drawsTheLasso() throws Exception {
    String body = "State: 0 \"</g>\"\n[0] 1\nState: 1\n[!0] 2\nState: 2\n[0] 1 {0}\n";
    Svg svg = draw(automaton(3, body), "check", "-o", 1);
    assertThat(svg.heading()).contains("<i>");
    assertThat(svg.tooltips("prefix")).containsExactly("0: </g>");
    assertThat(svg.tooltips("cycle")).containsExactly("1", "2");
    assertThat(svg.tooltips("step"))
        .containsExactly("{a&b}, sets {}", "{}, sets {}", "{a&b}, sets {0}");
    assertThat(svg.groups("arrow")).hasSize(4);
  }

  @Test
  void aLongLassoKeepsItsAcceptingStep() throws Exception {
    String body =
        lines(500, i -> "State: " + i + "\n[t] " + (i + 1) % 500 + (i == 250 ? " {0}" : ""));
    Svg svg = draw(automaton(500, body), "check", "-o", 1);
    assertThat(svg.heading()).contains("Summary: 7 of 500 steps");
    assertThat(svg.texts())
        .containsSubsequence("247 steps left out", "250", "sets {0}", "246 steps left out");
  }

  @Test
  void anEmptyLanguageLeavesNoStaleLasso() throws Exception {
    Files.writeString(folder.resolve("x.svg"), "stale");
    Svg svg = draw(automaton(1, "State: 0\n[t] 0\n"), "check", "-o", 0);
    assertThat(svg.heading()).contains("The language is empty");
    assertThat(svg.groups("state")).isEmpty();
  }

  @Test
  void aLassoIsOnlyAPicture() {
    Run run = Run.of("check", "-", "-o", folder.resolve("x.csv"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("must be .svg");
  }
}
