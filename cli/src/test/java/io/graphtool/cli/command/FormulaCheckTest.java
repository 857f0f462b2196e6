package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCheckTest {
  private static final String HEADER = "HOA: v1 Start: 0 AP: 3 \"a\" \"b\" \"c\" Acceptance: ";
  private static final String MACHINE =
      """
      des (0, 4, 3)
      (0, "coin", 1)
      (1, "tea(hot)", 0)
      (1, refund, 0)
      (1, jam, 2)
      """;

  private static Run check(String system, String formula) {
    return Run.withInput(system, "check", "-", "--ltl", formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0 t      ; State: [0&!1] 0 1 State: [!0&1] 1 0 1     ; G(a -> X b)         ; 0
          0 t      ; State: [0&!1] 0 1 State: [!0&1] 1 0 1     ; GF a                ; 1
          1 Inf(0) ; State: [0&!1] 0 {0} 1 State: [!0&1] 1 0 1 ; GF a                ; 0
          1 Fin(0) ; State: 0 [0] 0 {0} [!0] 0                 ; FG !a               ; 0
          0 t      ; State: 0 [0 | 1] 0                        ; GF a | GF b         ; 0
          0 t      ; State: 0 [0 | 1] 0                        ; FG a | FG b         ; 1
          0 t      ; State: 0 [t] 0                            ; GF a -> FG a        ; 1
          0 t      ; State: 0 [(0|1)&(!0|!1)] 0                ; G(a xor b)          ; 0
          0 t      ; State: 0 0 1 0 1 0 1 0 1 State: [2] 1 1   ; G(a -> X c)         ; 0
          0 t      ; State: 0 0 1 0 1 0 1 0 1 State: [2] 1 1   ; G(b -> X c)         ; 1
          0 f      ; State: 0 [t] 0                            ; false               ; 0
          """)
  void anAutomatonsRunsAreItsAcceptedWords(
      String acceptance, String body, String formula, int exitCode) {
    Run run = check(HEADER + acceptance + " --BODY-- " + body + " --END--", formula);
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void theLettersOfACounterexampleBreakTheFormula() {
    String system = HEADER + "0 t --BODY-- State: 0 [0 | 2] 0 --END--";
    assertThat(Run.withInput(system, "check", "-", "--ltl", "F(a | !b)", "--json").out())
        .isEqualTo(
            """
            {"holds": false, "prefix": [], "cycle": [0], "prefixEdges": [], "cycleEdges": \
            [{"from": 0, "to": 0, "edge": 0, "letter": ["b", "c"], "sets": []}]}
            """);
  }

  @Test
  void actionsArePropositions() {
    String expected =
        """
        holds   no
        prefix  (none)
        cycle   0 -> 1  on {"init", "coin"}
                1 -> 0  on {"refund"}
        """;
    assertThat(check(MACHINE, "G(coin -> F \"tea(hot)\")")).isEqualTo(new Run(1, expected, ""));
  }

  @Test
  void aDeadEndCountsOnRequestAndIsNeverPassedOverInSilence() {
    assertThat(check(MACHINE, "GF coin").exitCode()).isZero();
    assertThat(check(MACHINE, "GF coin").err()).contains("--stutter");
    assertThat(Run.withInput(MACHINE, "check", "-", "--ltl", "GF coin", "--stutter").out())
        .endsWith("cycle   2 -> 2  on {}  (stutters)\n");
    String kripke = HEADER + "0 t --BODY-- State: [!0] 0 1 State: [0] 1 --END--";
    assertThat(Run.withInput(kripke, "check", "-", "--ltl", "FG a", "--stutter"))
        .isEqualTo(new Run(0, "holds  yes\n", ""));
    assertThat(Run.withInput(kripke, "check", "-", "--ltl", "G !a", "--stutter").exitCode())
        .isOne();
  }

  @Test
  void aChainTakesItsLabelsFromBesideIt(@TempDir Path folder) throws IOException {
    Path chain = Files.writeString(folder.resolve("c.tra"), "3 4\n0 1 0\n0 2 1\n1 1 1\n2 2 1\n");
    Files.writeString(folder.resolve("c.lab"), "0=\"init\" 1=\"done\"\n0: 0\n2: 1\n");
    assertThat(Run.withInput("", "check", chain.toString(), "--ltl", "F done"))
        .isEqualTo(new Run(0, "holds  yes\n", ""));
    assertThat(Run.withInput("", "check", chain.toString(), "--ltl", "G !done").exitCode()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F cion; the formula names cion, but the system has only init, coin, \"tea(hot)\", refund",
        "G(coin; column 7 of the formula",
        "!(Fa&Fb&Fc&Fd&Fe&Ff&Fg&Fh&Fi&Fj&Fk&Fl&Fm&Fn&Fo&Fp&Fq&Fr&Fs&Ft); limit of 10,000,000"
      })
  void aBadFormulaIsAMistakeInTheCommand(String formula, String message) {
    Run run = check(MACHINE, formula);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void anAutomatonIsAGraphToo() {
    String automaton =
        "/* a */ "
            + HEADER
            + "0 t --BODY-- State: 2 [t] 0 State: 0 [t] 2 [f] 1 State: 1 [t] 0 --END--";
    assertThat(Run.withInput(automaton, "scc", "-", "--json").out())
        .contains("\"vertices\": 3, \"edges\": 3, \"components\": 2");
    assertThat(Run.withInput(automaton + "\n" + automaton, "scc", "-").err())
        .contains("stdin:2: a second automaton");
  }
}
