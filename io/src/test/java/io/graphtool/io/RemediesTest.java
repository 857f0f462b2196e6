package io.graphtool.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the advice in errors and warnings, by calling the method that it names. */
class RemediesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          u,v,key,osmid,length | 1,2,0,55,9         => 2: 1>2=9
          id,source,target,cost | 7,a,b,3           => 2: a>b=3
          a b friend 5 | b a foe 6                  => 2: a>b=5 b>a=6
          a b {'length': 2}                         => 2: a>b=2
          a,b,5km | b,a,6km                         => 2: a>b b>a
          from,to,weight | a,b,heavy                => 2: a>b
          cat,dog | fish,bird                       => 2: fish>bird
          user friend | ann bob                     => 4: user>friend ann>bob
          a,pp,b | c,pp,d                           => 4: a>b c>d
          from_x,from_y,to_x,to_y | a,b,c,d         => 2: b>d
          from,to,type | a,b,Non dirigé             => 2: a-b
          from;to;weight | a;b;1,234                => 2: a>b=1234
          0 1 0 | 0 0 1 | 1 0 0                     => 2: 0>1=0 0>0 1>0=0
          ,a,b,c | a,0,2,0 | b,2,0,7 | c,0,7,0      => 3: a-b=2 a-c=0 b-c=7
          ,a,b,c | a,0,0,5 | b,0,0,5 | c,5,5,0      => 3: a-c=5 b-c=5
          1 2 | 2 3 1 | 3 1                         => 3: 1>2 2>3 2>1 3>1
          1 2 3 4 | 1 5 | 2 3 4                     => 5: 1>2 1>3 1>4 1>5 2>3 2>4
          from,to | a,b | b,a;b                     => 2: a>b b>a b>b
          a 0.5 | b 0.25                            => 4: a>0.5 b>0.25
          p sp 2 2 | a 1 2 3                        => 2: 1>2=3
          """)
  void theFirstRemedyGivesTheOtherReading(String lines, String graph) throws Exception {
    SmallFile file = SmallFile.of("x", lines);
    Remedy first =
        diagnostics(file).stream()
            .flatMap(told -> told.remedies().stream())
            .filter(RemediesTest::isComplete)
            .findFirst()
            .orElseThrow();
    assertThat(file.with(follow(first, file.options())).outcome()).isEqualTo(graph);
  }

  /** A remedy that brought back the same message would send the user round in a circle. */
  @Test
  void everyRemedyOfEverySampleEndsItsMessage() throws Exception {
    List<SmallFile> files = new ArrayList<>();
    Stream.of(Dialect.all(), TablesTest.tables(), RowFormatsTest.all())
        .flatMap(some -> some)
        .forEach(dialect -> files.add(dialect.sample()));
    Stream.concat(RefusalsTest.refusals(), RowFormatsTest.refusals())
        .forEach(refusal -> files.add(refusal.sample()));
    int followed = 0;
    for (SmallFile file : files) {
      for (Diagnostic told : diagnostics(file)) {
        for (Remedy remedy : told.remedies()) {
          if (isComplete(remedy) && !told.toString().contains("leave out")) {
            followed++;
            assertThat(diagnostics(file.with(follow(remedy, file.options()))))
                .as("%s after %s", file.text(), remedy)
                .map(Diagnostic::toString)
                .doesNotContain(told.toString());
          }
        }
      }
    }
    assertThat(followed).isGreaterThan(70);
  }

  private static List<Diagnostic> diagnostics(SmallFile file) throws IOException {
    try {
      return file.read().diagnostics();
    } catch (GraphFormatException e) {
      return List.of(e.diagnostic());
    }
  }

  private static boolean isComplete(Remedy remedy) {
    return remedy.option() != Remedy.Option.POINTS
        && methodOf(remedy).getParameterCount() == remedy.arguments().size();
  }

  private static Method methodOf(Remedy remedy) {
    String call = remedy + "(";
    return Stream.of(ReadOptions.class.getMethods())
        .filter(method -> call.startsWith("ReadOptions." + method.getName() + "("))
        .findFirst()
        .orElseThrow();
  }

  private static ReadOptions follow(Remedy remedy, ReadOptions options)
      throws ReflectiveOperationException {
    return (ReadOptions) methodOf(remedy).invoke(options, remedy.arguments().toArray());
  }
}
