package io.graphtool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  /** The digests are those of an independent generator in C++. */
  @ParameterizedTest
  @CsvSource({
    "road 30 1, 60936b46b76d2542",
    "random 100 2, 65047b69a0e981de",
    "ties 100 18446744073709551615, a0d074abc7e7b228",
    "rmat 7 4, 290991c0d1ebed55",
    "dense 20 5, b4c750ea72e455e5",
    "rmat-scc 6 6, b8c88eadabfe2513",
    "torus 9 1, fa96e8e84f475f61",
    "chain 50 7, 72cacb9c3ae82dcf",
    "product 2 1, 64507fc150f5f8ca",
    "philosophers 2 1, c3a4b3a88172779a",
    "philosophers 6 1, 95e61ff65cb43f73",
  })
  void writesTheSameBytesForEver(String arguments, String digest) throws NoSuchAlgorithmException {
    byte[] text = Run.of((Object[]) ("generate " + arguments).split(" ", -1)).out().getBytes(UTF_8);
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
        .startsWith(digest);
  }

  @ParameterizedTest
  @CsvSource({"road, 1, 1, from 2 to", "rmat, 31, 1, from 2 to 30", "road, 5, -1, the seed"})
  void refusesWhatItCannotMake(String family, int size, String seed, String reason) {
    Run run = Run.of("generate", "--", family, size, seed);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }
}
