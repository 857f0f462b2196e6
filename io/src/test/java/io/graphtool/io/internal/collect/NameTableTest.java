package io.graphtool.io.internal.collect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.GraphFiles;
import io.graphtool.io.GraphInput;
import io.graphtool.io.ReadOptions;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.testing.Interleavings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameTableTest {
  private static final int INTERLEAVINGS = 100;

  /** One thread adds two more names, and so grows the table, while another searches for all. */
  @ParameterizedTest
  @CsvSource({"a, eleven byte, c", "a, a rather long name, another long name"})
  void inEveryInterleavingASearchGivesTheRightVertexOrMissesANewName(
      String first, String second, String third) {
    NameList names = listOf(first, second, third);
    Interleavings.explore(
        INTERLEAVINGS,
        () -> {
          NameTable table = new NameTable(2);
          NameSlots.Search search = new NameSlots.Search();
          table.addText(names, 0);
          Interleavings.concurrently(
              () -> table.slots.findAll(names, search),
              () -> {
                table.addText(names, 1);
                table.addText(names, 2);
              });
          for (int name = 0; name < names.size; name++) {
            int vertex = search.vertices[name];
            if (vertex != name && (name == 0 || vertex != NameSlots.ABSENT)) {
              throw new AssertionError("a name has the wrong vertex");
            }
          }
        });
  }

  /** Short enough for every single switch of threads to be tried. */
  @Test
  void inEveryInterleavingAKnownNameIsFoundWhileTheSlotsGrow() {
    NameList names = listOf("a", "b");
    Interleavings.explore(
        INTERLEAVINGS,
        () -> {
          NameSlots slots = new NameSlots(2);
          slots.add(names, 0, 0);
          Interleavings.concurrently(
              () -> slots.add(names, 1, 1),
              () -> Interleavings.check(slots.find(names, 0) == 0, "a known name was missed"));
        });
  }

  @Test
  void inEveryInterleavingDenseAndSparseNumbersEndAsTheirVertices() {
    int sparse = 2_000_000_000;
    Interleavings.explore(
        INTERLEAVINGS,
        () -> {
          NameTable table = new NameTable(2);
          PendingNames pending = new PendingNames(table);
          Batch batch = new Batch();
          table.addNumber(1);
          batch.add(sparse, 5);
          Interleavings.concurrently(
              () -> pending.lookUp(batch),
              () -> {
                table.addNumber(5);
                table.addNumber(sparse);
              });
          pending.resolve(batch);
          if (batch.source(0) != 2 || batch.target(0) != 1 || table.vertexCount() != 3) {
            throw new AssertionError("a number has the wrong vertex");
          }
        });
  }

  private static NameList listOf(String... texts) {
    NameList names = new NameList();
    for (String text : texts) {
      names.addText(Bytes.padded(text), 0, text.length());
    }
    return names;
  }

  private static int length(byte[] padded) {
    return padded.length - Bytes.PADDING;
  }

  @Test
  void keepsApartNamesOfEveryLengthThatDifferInOneByte() {
    Random random = new Random(1);
    Set<String> distinct = new LinkedHashSet<>(List.of("", "x".repeat(300_000), "2147483648"));
    for (int round = 0; round < 20_000; round++) {
      StringBuilder name =
          new StringBuilder("\0x1".substring(round % 3, round % 3 + 1).repeat(1 + round % 40));
      name.setCharAt(random.nextInt(name.length()), "\0y07\u00E9".charAt(random.nextInt(5)));
      distinct.add(name.toString());
    }
    List<String> names = new ArrayList<>(distinct);
    NameTable table = new NameTable();
    PendingNames pending = new PendingNames(table);
    for (int pass = 0; pass < 2; pass++) {
      Batch batch = new Batch();
      for (String name : names) {
        byte[] bytes = Bytes.padded(name);
        batch.add(pending.encode(bytes, 0, length(bytes)), pending.encode(bytes, 0, length(bytes)));
        pending.lookUpIfDue(batch);
      }
      pending.lookUp(batch);
      pending.resolve(batch);
      for (int vertex = 0; vertex < names.size(); vertex++) {
        assertThat(new int[] {batch.source(vertex), batch.target(vertex)}).containsOnly(vertex);
        assertThat(table.nameOf(vertex)).isEqualTo(names.get(vertex));
        assertThat(table.vertexOf(names.get(vertex))).isEqualTo(vertex);
      }
    }
    assertThat(table.vertexOf("a name that is not there")).isEqualTo(-1);
  }

  @Test
  void aFewLargeNumbersInASmallFileTakeNoLargeArray() throws IOException {
    byte[] text = "source,target\n1,2\n1800000,3\n2790000,7\n".getBytes(UTF_8);
    GraphInput input = GraphInput.of(new ByteArrayInputStream(text), "x");
    NameTable names = (NameTable) GraphFiles.read(input, ReadOptions.defaults()).names();
    assertThat(names.vertexOf("2790000")).isEqualTo(4);
    assertThat(names.byNumber().length).isLessThan(2000);
  }

  @Test
  void keepsApartLongNamesOfOneHash() {
    NameList names = listOf("a rather long name 1", "a rather long name 2");
    names.keys[1] = names.keys[0];
    NameTable table = new NameTable();
    assertThat(List.of(table.addText(names, 0), table.addText(names, 1), table.addText(names, 1)))
        .containsExactly(0, 1, 1);
    NameSlots.Search search = new NameSlots.Search();
    table.slots.findAll(names, search);
    assertThat(search.vertices).startsWith(0, NameSlots.ABSENT);
  }
}
