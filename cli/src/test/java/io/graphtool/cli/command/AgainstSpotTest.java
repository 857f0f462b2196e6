package io.graphtool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A long check: Spot's random formulas on its random automata, with Spot's verdicts. */
@EnabledIfSystemProperty(named = "spot.formulas", matches = "\\d+")
class AgainstSpotTest {
  private static final int FORMULAS_A_SYSTEM = 100;
  private static final List<String> SYNTAXES = List.of("--spot", "--spin", "--utf8");
  private static final List<String> CONDITIONS =
      List.of("all", "Buchi", "Streett 2", "all", "Rabin 1", "random 3");

  @TempDir Path folder;

  @Test
  void verdictsAgree() throws Exception {
    assumeTrue(shell("command -v ltl2tgba || true").contains("ltl2tgba"), "Spot is not installed");
    int systems = Integer.getInteger("spot.formulas") / FORMULAS_A_SYSTEM;
    int violations = 0;
    for (int seed = 0; seed < systems; seed++) {
      String system = randomSystem(seed);
      Files.writeString(folder.resolve("system.hoa"), system);
      List<String> formulas =
          shell(
                  "randltl a b c -n %d --seed=%d --tree-size=8..22 --simplify=0 %s | tee formulas"
                      .formatted(FORMULAS_A_SYSTEM, seed, SYNTAXES.get(seed % SYNTAXES.size())))
              .lines()
              .toList();
      Set<Integer> violated =
          shell(
                  "ltl2tgba --low --any --negate -F formulas --name=%L"
                      + " | autfilt --intersect=system.hoa --stats=%M")
              .lines()
              .map(Integer::valueOf)
              .collect(Collectors.toSet());
      for (int line = 1; line <= formulas.size(); line++) {
        Run run = Run.withInput(system, "check", "-", "--ltl", formulas.get(line - 1));
        assertThat(run.exitCode())
            .as("%s on %s: %s", formulas.get(line - 1), system, run)
            .isEqualTo(violated.contains(line) ? 1 : 0);
      }
      violations += violated.size();
    }
    int total = systems * FORMULAS_A_SYSTEM;
    System.out.println(total + " formulas agree, of which " + violations + " are violated");
    assertThat(violations).isBetween(total / 5, total * 4 / 5);
  }

  /** Half of the systems have one letter on each edge, and the others any set of them. */
  private String randomSystem(int seed) throws Exception {
    String system =
        shell(
            "randaut a b c -Q 2..7 -e 0.15 -a 0.4 --seed=%d -A '%s'"
                .formatted(seed, CONDITIONS.get(seed / 2 % CONDITIONS.size())));
    String[] letters = {"0&1&2", "!0&1&!2", "0&!1&!2", "!0&!1&2", "0&1&!2", "!0&!1&!2"};
    String[] sets = {"0", "0&!1 | !0&2", "!1&!2", "!(0|2)&1", "0&1&2", "t", "!0&!1&!2"};
    String[] labels = seed % 2 == 0 ? letters : sets;
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    return Pattern.compile("(?m)^\\[.*?]|^properties:.*")
        .matcher(system)
        .replaceAll(
            found ->
                found.group().startsWith("[")
                    ? "[" + labels[random.nextInt(labels.length)] + "]"
                    : "");
  }

  private String shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(command).isLessThanOrEqualTo(1); // 1: nothing matched.
    return output;
  }
}
