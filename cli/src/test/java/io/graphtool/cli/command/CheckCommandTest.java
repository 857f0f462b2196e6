package io.graphtool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String REQUESTS =
      """
      HOA: v1
      name: "never granted"
      States: 3
      Start: 2
      Acceptance: 2 Inf(0) & Fin(1)
      AP: 2 "request" "grant"
      --BODY--
      State: 2 "idle"
        [0 & !0] 0
        [0] 1
      State: 1 {0}
        [1] 1 {1}
        [!1] 1
      State: 0 {0}
        [t] 0
      --END--
      """;
  private static final String EMPTY = "HOA: v1 Acceptance: 0 t --BODY-- --END--\n";

  private static Run check(String text) {
    return Run.withInput(text, "check", "-");
  }

  /** One state, three propositions and two sets. */
  private static String automaton(String acceptance, String edges) {
    return "HOA: v1 Start: 0 AP: 3 \"a\" \"b\" \"c\" Acceptance: 2 %s --BODY-- State: 0 %s --END--"
        .formatted(acceptance, edges);
  }

  @Test
  void printsTheLassoWithItsLetters() {
    String expected =
        """
        empty   no
        prefix  2 "idle" -> 1  on {"request"}
        cycle   1 -> 1  on {}  sets {0}
        """;
    assertThat(check(REQUESTS)).isEqualTo(new Run(1, expected, ""));
    assertThat(check(EMPTY)).isEqualTo(new Run(0, "empty  yes\n", ""));
  }

  @Test
  void printsJson() {
    assertThat(Run.withInput(REQUESTS, "check", "-", "--json").out())
        .isEqualTo(
            """
            {"empty": false, "prefix": [2], "cycle": [1], \
            "prefixEdges": [{"from": 2, "to": 1, "edge": 1, "letter": ["request"], "sets": []}], \
            "cycleEdges": [{"from": 1, "to": 1, "edge": 1, "letter": [], "sets": [0]}]}
            """);
    assertThat(Run.withInput(EMPTY, "check", "-", "--json").out()).isEqualTo("{\"empty\": true}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          t;                        [t] 0;                              1
          f;                        [t] 0;                              0
          t;                        '';                                 0
          t;                        [f] 0;                              0
          t;                        [0 & 1 & !0] 0;                     0
          t;                        [!0 & 0 | 1] 0;                     1
          t;                        [1 | 0 & f] 0;                      1
          t;                        [!(0 | 1) & 0] 0;                   0
          t;                        [!!0 & 0] 0;                        1
          t;                        [(0|1) & (!0|1) & (0|!1)] 0;        1
          t;                        [(0|1)&(!0|1)&(0|!1)&(!0|!1)] 0;    0
          t;                        [t] 0&0;                            1
          t;                        /* a /* b */ "c */ [t]/**/0;        1
          Inf(0) | Inf(1) & f;      [t] 0 {0};                          1
          (Inf(0) | Inf(1)) & f;    [t] 0 {0};                          0
          Fin(!0);                  [t] 0 {1};                          0
          Fin(!0);                  [t] 0 [t] 0 {0};                    1
          Fin(!0) & Inf(1);         [t] 0 {1} [t] 0 {0};                0
          Inf(!0);                  {0} [t] 0 {};                       0
          Inf(!0) & Inf(0);         [t] 0 [t] 0 {0 0};                  1
          Fin(!0) & Fin(!1);        {0} [t] 0 {1};                      1
          Fin(0) & Inf(0);          [t] 0 [t] 0 {0};                    0
          Inf(1);                   0 0 0 0 0 0 0 {1} 0;                1
          """)
  void verdicts(String acceptance, String edges, int exitCode) {
    Run run = check(automaton(acceptance, edges));
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Acceptance: 0 t --BODY-- State: 0 0;                                                0
          States: 0 Acceptance: 0 t --BODY--;                                                 0
          Start: 0 Start: 1 Acceptance: 0 t --BODY-- State: 0 State: 1 1;                     1
          Start: 0 Acceptance: 0 t --BODY-- State: 0 State: 1 1;                              0
          Start: 0 AP: 1 "a" Acceptance: 0 t --BODY-- State: [0] 0 0 0 0;                     1
          Start: 0 AP: 1 "a" Acceptance: 0 t --BODY-- State: [0&!0] 0 0;                      0
          Alias: @a 0 Alias: @1 !@a Start: 0 AP: 1 "a" Acceptance: 0 t --BODY-- State: 0 [@a&@1] 0; 0
          Start: 0 t: 1 f "\\"" x.y: properties: a properties: Acceptance: 0 t --BODY-- State: 0 0; 1
          Start: 0 Acceptance: 2147483647 Inf(2147483646) --BODY-- State: 0 0 {2147483646};   1
          """)
  void headers(String text, int exitCode) {
    Run run = check("HOA: v1 " + text + " --END--");
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          HOA: v1;        HOA: v2;             1: the version is 'v2'
          HOA: v1;        digraph;             1: it starts with 'digraph'
          States: 3;      States: 2;           4: there is no state 2
          States: 3;      States: 4;           16: 'States:' declares 4 but the body has 3: state 3
          States: 3;      States: 03;          3: the number '03' has a leading zero
          States: 3;      States: 2147483648;  3: the number '2147483648' is not below 2^31
          States: 3;      States: 3 States: 3; 3: a second 'States:'
          States: 3;      Alias: @a @a;        3: the alias '@a' is not defined
          States: 3;      Alias: @a 2;         3: there is no proposition 2
          States: 3;      Alias: @a 0 Alias: @a 0; 3: the alias '@a' is defined twice
          Start: 2;       Start: 2&1;          4: the automaton is alternating
          Start: 2;       /* /* */;            4: a comment is not closed
          Start: 2;       // two;              4: a '/' that starts no comment
          Fin(1);         Fin(2);              5: there is no acceptance set 2
          Fin(1);         !Fin(1);             5: expected Inf, Fin, t or f, but found '!'
          Fin(1);         (Fin(1);             6: expected ')', but found 'AP:'
          Acceptance: 2 Inf(0) & Fin(1); ``;   7: the header has no 'Acceptance:'
          "grant";        "request";           6: two propositions are called 'request'
          "grant";        ``;                  6: 'AP:' declares 2 propositions but names 1
          --BODY--;       ``;                  8: expected a header item or --BODY--
          --BODY--;       --BDY--;             7: '--BDY--' is none of
          "idle";         "idle;               8: a string is not closed
          [0] 1;          [0] 1&0;             10: the automaton is alternating
          [0] 1;          [0] 3;               10: there is no state 3
          [0] 1;          [2] 1;               10: there is no proposition 2
          [0] 1;          [0 1] 1;             10: expected ']', but found '1'
          [0] 1;          [0] -1;              10: '-' is none of
          [0] 1;          1;                   10: only some edges of state 2 have labels
          [1] 1 {1};      [1] 1 {2};           12: there is no acceptance set 2
          [1] 1 {1};      [1] 1 {0,1};         12: the character ',' has no place here
          State: 0;       State: 1;            14: state 1 is listed twice
          State: 0;       State: [0] 0;        15: state 0 and its edge both have a label
          [t] 0;          0 0 0;               14: state 0 has 3 edges without labels
          --END--;        ``;                  15: the file ends where
          --END--;        --END-- more;        16: expected 'HOA:', but found 'more'
          """)
  void refusals(String good, String bad, String message) {
    Run run = check(REQUESTS.replace(good, bad));
    assertThat(run.err()).startsWith("stdin:" + message).hasLineCount(1);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < REQUESTS.trim().length(); length++) {
      assertThat(check(REQUESTS.substring(0, length)).exitCode()).isEqualTo(3);
    }
  }

  @Test
  void anImplicitLabelIsTheEdgesIndexInBinary() {
    assertThat(check(automaton("Inf(1)", "0 0 0 0 0 0 0 {1} 0")).out())
        .contains("on {\"b\", \"c\"}");
  }

  @Test
  void unlistedStatesAreDeadEndsWithAWarning() {
    Run run = check("HOA: v1 Start: 0 Acceptance: 0 t --BODY-- State: 0 [t] 2000000000 --END--");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).startsWith("stdin:1: warning: state 1 is not listed");
    Run lenient =
        Run.withInput(REQUESTS.replace("States: 3", "States: 4"), "check", "-", "--lenient");
    assertThat(lenient.exitCode()).isOne();
    assertThat(lenient.err()).contains("warning: 'States:' declares 4");
  }

  @Test
  void anUnknownItemWithACapitalIsWarnedOf() {
    Run run = check(REQUESTS.replace("name:", "Name:"));
    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).startsWith("stdin:2: warning: the unknown header item 'Name:'");
  }

  @Test
  void severalAutomataEachGetAVerdict() {
    Run run = check(EMPTY + REQUESTS.trim() + EMPTY);
    assertThat(run.exitCode()).isOne();
    assertThat(run.out())
        .startsWith("line   1\nempty  yes\n\nline    2\nname    \"never granted\"\nempty   no\n")
        .endsWith("\nline   17\nempty  yes\n");
    assertThat(Run.withInput(EMPTY + REQUESTS, "check", "-", "--json").out())
        .startsWith("{\"empty\": false, \"prefix\": [2]")
        .contains("\"automata\": [{\"line\": 1, \"empty\": true}, {\"line\": 2, \"name\"")
        .hasLineCount(1);
    assertThat(check(EMPTY + EMPTY).exitCode()).isZero();
  }

  @Test
  void anAbortedAutomatonIsDiscardedWhateverItHeld() {
    String alternating = REQUESTS.replace("Start: 2", "Start: 2&1");
    for (int end = alternating.indexOf("--END--"); end > 0; ) {
      end = alternating.lastIndexOf('\n', end - 1);
      Run run = check(alternating.substring(0, Math.max(end, 4)) + " --ABORT--" + EMPTY);
      assertThat(run.out()).isEqualTo("empty  yes\n");
      assertThat(run.err()).contains("ends in --ABORT--");
    }
    Run nothingLeft = check(REQUESTS.replace("--END--", "--ABORT--"));
    assertThat(nothingLeft.exitCode()).isEqualTo(3);
    assertThat(nothingLeft.err()).contains("there is no complete automaton");
    assertThat(check(REQUESTS.replace("States: 3", "x: y--ABORT--")).exitCode()).isOne();
  }

  @Test
  void deepFormulasNeedNoStack() {
    int depth = 50_000;
    String label = "!(1 | ".repeat(depth) + "0" + ")".repeat(depth);
    String acceptance = "(Inf(1) | ".repeat(depth) + "Inf(0)" + ")".repeat(depth);
    assertThat(check(automaton(acceptance, "[" + label + "] 0 {0}")).exitCode()).isOne();
  }

  @Test
  void aliasesAreNeverExpanded() {
    StringBuilder aliases = new StringBuilder("Alias: @0 0 ");
    for (int i = 0; i < 100; i++) {
      aliases.append("Alias: @%d (@%d | 1) & (@%<d | !1) ".formatted(i + 1, i));
    }
    String text = automaton("t", "[@100 & !0] 0").replace("Start:", aliases + "Start:");
    assertThat(check(text).exitCode()).isZero();
    assertThat(check(text.replace("& !0]", "]")).exitCode()).isOne();
  }

  @Test
  void namesStayText() {
    assertThat(check(automaton("t", "\"é \\\"\u001b\n\" [t] 0")).out())
        .contains("0 \"é \\\"\\u001b\\u000a\" ->");
  }

  @Test
  void readsCompressedAndWideText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("requests.hoa.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(REQUESTS.replace("\n", "\r\n").getBytes(UTF_16));
    }
    assertThat(Run.of("check", file)).isEqualTo(check(REQUESTS));
    assertThat(Run.of("check", folder).err()).contains("this is a folder");
    assertThat(Run.of("check", folder.resolve("absent.hoa")).exitCode()).isEqualTo(3);
  }

  @Test
  void aFileOfAnotherKindIsToldWhatCheckTakes() {
    for (String text : new String[] {"---- MODULE Lamp ----", "<graphml/>", "p sp 1 0"}) {
      assertThat(Run.withInput(text, "check", "-").err()).contains("not with 'HOA:'");
    }
  }

  @Test
  void aStrayCharacterIsQuotedWhole() {
    assertThat(Run.withInput("HOA: v1 name: “a”", "check", "-").err())
        .contains("the character '“' has no place");
  }
}
