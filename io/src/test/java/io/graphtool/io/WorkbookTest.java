package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  static final String EDGES = row("source", "target", "weight") + row("a", "b", 2);

  /** Returns a workbook of sheets, each given as its name and then the XML of its rows. */
  static SmallFile workbook(String... namesAndRows) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='"
            + TYPES
            + "styles+xml'/>"
            + "<Override PartName='/xl/texts.xml' ContentType='"
            + TYPES
            + "sharedStrings+xml'/></Types>");
    parts.put("xl/texts.xml", "<sst><si><r><t>New </t></r><r><t>York</t></r></si></sst>");
    parts.put("xl/styles.xml", "<s><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></s>");
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int sheet = 0; sheet < namesAndRows.length; sheet += 2) {
      sheets.append("<sheet name='" + namesAndRows[sheet] + "' r:id='" + sheet + "'/>");
      links.append("<Relationship Id='" + sheet + "' Target='" + sheet + ".xml'/>");
      parts.put(
          "xl/" + sheet + ".xml", "<w><sheetData>" + namesAndRows[sheet + 1] + "</sheetData></w>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + ("<sheets>" + sheets + "</sheets></workbook>"));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return SmallFile.of("x", bytes.toByteArray());
  }

  /** A cell is a number, a text, or its own XML. */
  private static String row(Object... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (Object cell : cells) {
      if (cell instanceof String text) {
        row.append(
            text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>");
      } else {
        row.append("<c><v>" + cell + "</v></c>");
      }
    }
    return row + "</row>";
  }

  @Test
  void readsEachKindOfCellByItsValue() throws IOException {
    String rows =
        row("source", "target", "weight")
            + row("<c t='s'><v>0</v></c>", "007", "<c><f>1+1</f><v>2</v></c>")
            + row(7.0, "<c><v>1E+5</v></c>", 0.25)
            + row("#1, \"x\"; y", "'=a_x0041_", 3)
            + row("<c s='1'><v>45351</v></c>", 7, 4);
    NamedGraph graph = workbook("s", rows).read();
    assertThat(SmallFile.describe(graph))
        .isEqualTo("7: New York>007=2.0 7>100000=0.25 #1, \"x\"; y>'=aA=3.0 2024-02-29>7=4.0");
  }

  @Test
  void readsAMatrixWithEmptyCells() throws IOException {
    String rows =
        row("<c/>", "a", "b", "c")
            + row("a", "<c/>", 2, 5)
            + row("b", 2, "<c/>", 4)
            + row("c", 5, 4);
    assertThat(workbook("s", rows).outcome()).isEqualTo("3: a-b=2 a-c=5 b-c=4");
  }

  @Test
  void picksTheSheetOfEdgesAndNamesTheOthers() throws IOException {
    SmallFile file =
        workbook("Empty", "", "Pairs", row(1, 2) + row(2, 3) + row(3, 4), "Roads", EDGES);
    assertThat(file.outcome()).isEqualTo("2: a>b=2");
    assertThat(file.read().warnings())
        .singleElement()
        .asString()
        .contains("'Roads' is read, and not 'Pairs'", "withSheet");
    for (String sheet : new String[] {"pairs", "2"}) {
      NamedGraph other = file.with(ReadOptions.defaults().withSheet(sheet)).read();
      assertThat(SmallFile.describe(other)).isEqualTo("4: 1>2 2>3 3>4");
      assertThat(other.warnings()).isEmpty();
    }
    assertThat(file.with(ReadOptions.defaults().withSheet("x")).outcome())
        .contains("one of 'Empty', 'Pairs', 'Roads'");
    assertThat(SmallFile.of("x", "1 2").with(ReadOptions.defaults().withSheet("x")).outcome())
        .contains("no sheets");
  }

  @Test
  void pointsToTheRowOfAFormulaWithoutAValue() throws IOException {
    String late = row("b", "c", "<c><f>A1</f></c>").replace("<row>", "<row r='9'>");
    assertThat(workbook("s", EDGES + late).outcome()).startsWith("x:9: the weight '=A1'");
  }

  @Test
  void refusesWhatUnpacksOrSpreadsPastTheLimits() throws IOException {
    String tooLarge = "unpacks to more than the limit";
    assertThat(workbook("s", EDGES + "<row/>".repeat(3_000_000)).outcome()).contains(tooLarge);
    assertThat(workbook("s", EDGES + "<row><c r='XFD1'/></row>".repeat(2000)).outcome())
        .contains(tooLarge);
    assertThat(workbook("s", EDGES + row("<c r='ZZZZZZ1'/>")).outcome())
        .contains("past the last column");
    assertThat(workbook("s", EDGES + "<row r='2000000000'/>").outcome())
        .contains("past the last row");
  }

  @Test
  void refusesDamage() throws IOException {
    byte[] whole = workbook("s", EDGES).bytes();
    assertThat(SmallFile.of("x", Arrays.copyOf(whole, whole.length - 30)).outcome())
        .contains("cut short");
    assertThat(workbook("s", EDGES + "<row>").outcome()).contains("damaged");
  }
}
