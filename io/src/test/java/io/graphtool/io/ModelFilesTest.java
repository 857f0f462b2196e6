package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ModelFilesTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final Execution ONE = Execution.threads(1);
  private static final String CHAIN = "dtmc | 0 1 1 | 1 2 1 | 2 2 1";
  private static final String COMBINED =
      "# Transitions (MDP) | 3 3 4 | 0 0 1 0.5 up | 0 0 2 0.5 up | 0 1 0 1 | 1 0 1 1 |  "
          + "| # States | (x,y) | 0:(0,true) | 1:(1,true) | 2:(2,false) |  "
          + "| # Labels | 0=\"init\" 1=\"deadlock\" 2=\"won\" | 1: 0 2 | 2: 1 |  "
          + "| # Reward structure \"cost\" | # Transition rewards | 3 3 1 | 0 1 0 7";

  /** A model is spelled {@code STATE(TARGET/ACTION ...)(NEXT CHOICE) ...; LABEL={STATES} ...}. */
  static List<Arguments> models() {
    String drn = "@type: MDP | @parameters |  | @nr_states | 2 | @model | ";
    return List.of(
        arguments("dtmc | 0 0 1 | 0 1 0 | 1 0 1", "0(0) 1(0);"),
        arguments("3 3 | 0 1 0.5 a | 0 2 0.5 | 1 1 1 b", "0(1/a 2) 1(1/b) 2;"),
        arguments("ctmc | 1 0 3 | 0 1 2 | 1 1 4", "0(1) 1(0 1);"),
        arguments("2 3 4 | 0 0 0 .5 a | 0 0 1 .5 a | 0 1 1 1 | 1 0 0 1 b", "0(0/a 1/a)(1) 1(0/b);"),
        arguments("mdp | 1 0 0 1 b | 0 1 1 .5 | 0 0 0 1 a | 0 1 0 .5", "0(0/a)(1 0) 1(0/b);"),
        arguments("mdp | 0 0 0 0.0 a | 0 0 1 1 a | 0 1 0 0/3 b | 0 1 1 1 b", "0(1/a)(1/b) 1;"),
        arguments("2 3 4 | 0 0.5:0 0.5:1 a | 0 1:1 | 1 1:0 b", "0(0/a 1/a)(1) 1(0/b);"),
        arguments("# Transitions (LTS) | 2 2 2 | 0 0 1 | 0 1 0 back", "0(1)(0/back) 1;"),
        arguments("2 1 2 | 0 0 0 [0,0] | 0 0 1 [0.5,1] go", "0(1/go) 1;"),
        arguments("2 1 | 0 1 1/1" + "0".repeat(400), "0(1) 1;"),
        arguments("2 1 1 2 | - - 1 - 0 | 1 0 0 1 1 go", "0 1(0/go); init={1}"),
        arguments("ma | 0 ! | * 1 2 | * 0 3 | 1 a | * 0 1 | 1 a | * 1 1", "0(1 0) 1(0/a)(1/a);"),
        arguments(COMBINED, "0(1/up 2/up)(0) 1(1) 2; init={1} deadlock={2} won={1}"),
        arguments(
            drn
                + "state 0 [1, 2] far | \taction go [0] | \t\t0 : 0.5 | \t\t1 : 0.5 "
                + "| \taction __NOLABEL__ | \t\t0 : 0 | \t\t1 : 1 "
                + "| state 1 init \"(x = 1)\" far | //[x=1] | \taction 0 | \t\t1 : 1",
            "0(0/go 1/go)(1) 1(1); far={0, 1} init={1} (x = 1)={1}"),
        arguments(
            drn + "state 0 !2.5 {3} [[0, 1], [2, 2]] a | action 0 | 1 : [0.2, 1] | state 1 {0}",
            "0(1) 1; a={0}"),
        arguments(
            "des (1, 3, 3) | (1, \"f(a, 2)\", 0) | (0,i,1 1/3 2) | (1, i, 2)",
            "0(1/i 2/i) 1(0/f(a, 2))(2/i) 2; init={1}"),
        arguments("des (0 1/2 1,1,2) | (0,\"a\",1)", "0(1/a) 1; init={0, 1}"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void keepsChoicesActionsAndLabelsWhereverBlocksEnd(String text, String expected)
      throws IOException {
    SmallFile file = SmallFile.of("m.tra", text);
    assertEquals(expected, describe(ModelFiles.read(file.input(), PLAIN, ONE)));
    for (int blockBytes = 1; blockBytes < 48; blockBytes++) {
      ReadOptions small = SmallFile.copyWithBlocks(PLAIN, blockBytes);
      Execution threads = Execution.threads(1 + blockBytes % 2);
      assertEquals(expected, describe(ModelFiles.read(file.input(), small, threads)));
    }
  }

  @Test
  void aGraphHasNoTransitionOfProbabilityZeroUnlessAsked() throws IOException {
    SmallFile file = SmallFile.of("m.tra", "2 3 | 0 0 1 | 0 1 0 a | 1 0 0");
    assertEquals("2: 0>0", file.outcome());
    assertEquals("2: 0>0", file.with(PLAIN.withWeight("none")).outcome());
    assertEquals("2: 0>0 0>1=0 1>0=0", file.with(PLAIN.withZeroEdges()).outcome());
    assertEquals("3: 0>0", SmallFile.of("m.tra", "dtmc | 0 0 1 | 0 2 0").outcome());
  }

  @Test
  void theGraphOfACombinedFileEndsWithItsTransitions() throws IOException {
    SmallFile file = SmallFile.of("m.pexp", COMBINED).with(PLAIN.withoutWeights());
    for (int blockBytes = 1; blockBytes < 48; blockBytes++) {
      assertEquals("3: 0>1 0>2 0>0 1>1", file.outcome(blockBytes, 2));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "# Labels | 0=\"init\" 1=\"none\" 2=\"at end\" | 1: 0 2 | 2: 2; init={1} none={} at end={1, 2}",
        "#DECLARATION | init none | end | #END | 1 init\tend  | 2 end; init={1} none={} end={1, 2}",
        "#DECLARATION init #END |  | 2 init; init={2}"
      })
  void readsTheLabelsOfPrismAndOfStorm(String labels, String expected) throws IOException {
    assertEquals("0(1) 1(2) 2(2); " + expected, describe(withLabels(CHAIN, labels)));
  }

  @Test
  void mrmcNumbersTheLabelledStatesFromOne() throws IOException {
    LabelledModel model =
        withLabels("STATES 2 | TRANSITIONS 1 | 1 2 1", "#DECLARATION | a | #END | 2 a");
    assertEquals("0(1) 1; a={1}", describe(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "0=\"init\" | 3: 0; m.lab:2: the model has no state 3",
        "0=\"init\" | 0: 1; m.lab:2: the label '1' is not declared",
        "0=\"init\" | 0 0; m.lab:2: expected ':'",
        "0=\"init\" 0=\"b\"; m.lab:1: two labels",
        "0=\"init; m.lab:1: the line ends before the label's closing quote",
        "0 init; m.lab:1: the labels are not declared",
        "#DECLARATION | init | 0 init; m.lab:3: the file ends before '#END'",
        "#DECLARATION | a | #END | 0 b; m.lab:4: the label 'b' is not declared"
      })
  void refusesWrongLabels(String labels, String message) {
    String actual =
        assertThrows(GraphFormatException.class, () -> withLabels(CHAIN, labels)).getMessage();
    assertTrue(String.valueOf(actual).startsWith(message), actual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "from,to | a,b; not a model",
        "ctmc | 0 0 -2 | 0 1 2; state 0 has a negative weight",
        "2 2 2 | 0 0 1 1 | 0 x 1 1 | # States; m.tra:3: the choice",
        "1 1 | 0 0 1 | # States | (x) | # Labels | 0=\"a\" | 1: 0; m.tra:7: the model has no state"
      })
  void refusesWrongModels(String text, String message) {
    for (int blockBytes : new int[] {4, 1000}) {
      ReadOptions options = SmallFile.copyWithBlocks(PLAIN, blockBytes);
      GraphInput input = SmallFile.of("m.tra", text).input();
      String actual =
          assertThrows(GraphFormatException.class, () -> ModelFiles.read(input, options, ONE))
              .getMessage();
      assertTrue(String.valueOf(actual).contains(message), actual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mdp | 0 0 0 1 | 1 0 0 0.5 | 1 1 0 1; state 1 add up to 0.5",
        "2 1 | 0 1 [0,0.5]; start at 0",
        "1 1 1 1 | 0 0 0 1 0; POMDP is read as a decision process",
        "ma | 0 ! | * 0 2 | 0 a | * 0 1; both rates and actions",
        "ctmc | 0 0 0.5; ''",
        "mdp | 0 0 0 0.5 | 0 1 0 1 | 0 0 1 0.5; ''"
      })
  void warnsOfWhatTheStructureLeavesOut(String text, String warning) throws IOException {
    List<Diagnostic> warnings =
        ModelFiles.readWithoutLabels(SmallFile.of("m.tra", text).input(), PLAIN, ONE).diagnostics();
    assertEquals(warning.isEmpty() ? 0 : 1, warnings.size(), warnings::toString);
    assertTrue(warnings.toString().contains(warning), warnings::toString);
  }

  @Test
  void findsTheLabelsBesideTheTransitions(@TempDir Path folder) throws IOException {
    Path transitions = gzip(folder.resolve("m.pm.tra.gz"), CHAIN);
    LabelledModel bare = ModelFiles.read(transitions);
    assertEquals("{0}", bare.initialStates().toString());
    assertTrue(bare.diagnostics().toString().contains("'init'"));
    assertThrows(IllegalArgumentException.class, () -> bare.statesWith("init"));

    gzip(folder.resolve("m.pm.lab.gz"), "0=\"init\" | 2: 0");
    assertEquals("{2}", ModelFiles.read(transitions).initialStates().toString());

    Files.writeString(folder.resolve("m.pm.lab"), "broken", UTF_8);
    assertThrows(GraphFormatException.class, () -> ModelFiles.read(transitions));
    GraphInput input = GraphInput.of(transitions);
    assertEquals(List.of(), ModelFiles.readWithoutLabels(input, PLAIN, ONE).labels());
  }

  private static Path gzip(Path file, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(SmallFile.of("", text).bytes());
    }
    return file;
  }

  private static LabelledModel withLabels(String transitions, String labels) throws IOException {
    return ModelFiles.read(
        SmallFile.of("m.tra", transitions).input(),
        SmallFile.of("m.lab", labels).input(),
        PLAIN,
        ONE);
  }

  private static String describe(LabelledModel model) {
    DecisionProcess process = model.process();
    StringJoiner states = new StringJoiner(" ", "", ";");
    for (int state = 0; state < process.stateCount(); state++) {
      StringBuilder choices = new StringBuilder().append(state);
      for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
        StringJoiner targets = new StringJoiner(" ", "(", ")");
        for (int t = process.firstTransition(c); t < process.firstTransition(c + 1); t++) {
          targets.add(process.target(t) + model.actionOf(t).map(name -> "/" + name).orElse(""));
        }
        choices.append(targets);
      }
      states.add(choices);
    }
    StringBuilder text = new StringBuilder(states.toString());
    for (String label : model.labels()) {
      text.append(' ').append(label).append('=').append(model.statesWith(label));
    }
    return text.toString();
  }
}
