package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import org.junit.jupiter.api.Test;

class InspectCommandTest {
  private static final String LINKS =
      "km;from;to;type\n1,5;New York;b;Undirected\n7;b;c;Directed\n";

  @Test
  void showsTheColumnsAndTheFirstEdges() {
    Run run = Run.withInput(LINKS, "inspect", "-", "--weight", "km");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .isEqualTo(
            """
            format       csv
            source       'from'
            target       'to'
            weights      'km'
            header       line 1: 'km', 'from', 'to', 'type'
            separator    semicolons
            vertices     3
            edges        2
            direction    mixed
            lightest     1.5
            heaviest     7.0
            first edges  "New York" -- b  1.5
                         b -> c  7.0
            """);
  }

  @Test
  void wordsAHintAsAFlag() {
    assertThat(Run.withInput(LINKS, "inspect", "-").err()).contains("; --weight km takes those");
    assertThat(Run.withInput("x,y\n0.5,1.5\n2.5,0.25\n", "inspect", "-").err())
        .contains("pass mst --points");
  }

  @Test
  void tellsWhatAMatrixsZerosAreInJson() {
    assertThat(Run.withInput(",a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\n", "inspect", "-", "--json").out())
        .isEqualToIgnoringWhitespace(
            """
            {"format": "matrix",
             "layout": {"separator": "commas", "labels": "above and at the left", "matrix": "symmetric", "zeros": "no edges"},
             "vertices": 3, "edges": 1, "direction": "undirected", "lightest": 1, "heaviest": 1,
             "firstEdges": [{"source": "a", "target": "b", "weight": 1, "directed": false}]}
            """);
  }
}
