package io.graphtool.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  private static final String EXPLICIT =
      "DIMENSION: 3 | EDGE_WEIGHT_TYPE: EXPLICIT | EDGE_WEIGHT_FORMAT: ";

  /** {@link DialectsTest} reads these in every way of saving them. */
  static List<Dialect> dialects() {
    return List.of(
        Dialect.of(
            "arcs.atsp",
            "NAME : x | TYPE : ATSP | "
                + EXPLICIT
                + "FULL_MATRIX | EDGE_WEIGHT_SECTION | 99 2 | 0 3 99 4 | 5 6 99 | EOF",
            "3: 1>2=2 1>3=0 2>1=3 2>3=4 3>1=5 3>2=6"),
        Dialect.of(
            "routes.vrp",
            "COMMENT : a: b | TYPE : CVRP | DIMENSION : 2 | EDGE_WEIGHT_TYPE : EUC_2D | CAPACITY : 9"
                + " | NODE_COORD_SECTION | 2 3e0 4 | 1 0 0 | DEMAND_SECTION | 1 0 | 2 7 | DEPOT_SECTION | 1 | -1",
            "2: 1-2=5"),
        Dialect.of(
            "pairs.hcp",
            "TYPE: HCP | DIMENSION: 4 | EDGE_DATA_FORMAT: EDGE_LIST | EDGE_DATA_SECTION | 1 2 | 2 3 | -1 | EOF",
            "4: 1-2 2-3"),
        Dialect.of(
            "lists.hcp",
            "TYPE: HCP | DIMENSION: 3 | EDGE_DATA_FORMAT: ADJ_LIST | EDGE_DATA_SECTION | 1 2 3 -1 | 2 3 -1 | -1",
            "3: 1-2 1-3 2-3"));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 2 5 2 0 4 5 4 0, 1-2=2 1-3=5 2-3=4",
    "UPPER_ROW, 2 5 4, 1-2=2 1-3=5 2-3=4",
    "LOWER_COL, 2 5 4, 1-2=2 1-3=5 2-3=4",
    "UPPER_DIAG_ROW, 0 2 5 0 4 0, 1-2=2 1-3=5 2-3=4",
    "LOWER_DIAG_COL, 0 2 5 0 4 0, 1-2=2 1-3=5 2-3=4",
    "LOWER_ROW, 2 5 4, 2-1=2 3-1=5 3-2=4",
    "UPPER_COL, 2 5 4, 2-1=2 3-1=5 3-2=4",
    "LOWER_DIAG_ROW, 0 2 0 5 4 0, 2-1=2 3-1=5 3-2=4",
    "UPPER_DIAG_COL, 0 2 0 5 4 0, 2-1=2 3-1=5 3-2=4"
  })
  void readsEveryLayout(String layout, String numbers, String edges) throws IOException {
    String text =
        EXPLICIT
            + layout
            + " | EDGE_WEIGHT_SECTION | "
            + numbers
            + " | DISPLAY_DATA_SECTION | 1 0 0";
    assertThat(SmallFile.of("x", text).outcome()).isEqualTo("3: " + edges);
  }

  /** A degree of the equator is 111.324 km on TSPLIB's sphere, and 0.30 is half of one. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 2.5 0, 3", "EUC_2D, 0 0, 1 2, 2", "EUC_3D, 0 0 0, 2 3 6, 7",
        "CEIL_2D, 0 0, 1 2, 3",
    "FLOOR_2D, 0 0, 2 2, 2", "MAN_2D, 0 0, 1.3 -1.3, 3", "MAN_3D, 0 0 0, 1 2 3, 6",
        "MAX_2D, 0 0, 1 -2.5, 3",
    "MAX_3D, 0 0 0, 1 2 3, 3", "ATT, 0 0, 10 0, 4", "ATT, 0 0, 30 10, 10",
        "GEO, 0 -0.30, 0 0.30, 112",
    "GEO, 10.50 7, 11.50 7, 112", "GEOM, 0 0, 0 1, 111324"
  })
  void roundsAsEachTypeSays(String type, String from, String to, int distance) throws IOException {
    String text =
        "DIMENSION: 2 | EDGE_WEIGHT_TYPE: "
            + type
            + " | NODE_COORD_SECTION | 1 "
            + from
            + " | 2 "
            + to;
    assertThat(SmallFile.of("x", text).outcome()).isEqualTo("2: 1-2=" + distance);
  }

  @ParameterizedTest
  @CsvSource({
    EXPLICIT + "UPPER_ROW | EDGE_WEIGHT_SECTION | 1 2 | EOF, fewer numbers",
    EXPLICIT + "UPPER_ROW | EDGE_WEIGHT_SECTION | 1 2 3 4, more numbers",
    EXPLICIT + "FUNCTION | EDGE_WEIGHT_SECTION | 1, EDGE_WEIGHT_FORMAT is 'FUNCTION'",
    "DIMENSION: 2 | EDGE_WEIGHT_TYPE: XRAY1 | NODE_COORD_SECTION, EDGE_WEIGHT_TYPE is 'XRAY1'",
    "DIMENSION: 2 | EDGE_WEIGHT_TYPE: ATT | NODE_COORD_SECTION | 1 0 0 | 1 2 2, coordinates twice",
    "DIMENSION: 2 | EDGE_WEIGHT_TYPE: ATT | NODE_COORD_SECTION | 1 0 1e30, is no number up to",
    "DIMENSION: 2000000 | EDGE_WEIGHT_TYPE: ATT | NODE_COORD_SECTION, limit of 100000",
    "TYPE: TOUR | DIMENSION: 2 | TOUR_SECTION | 1 2 -1, no plain distances"
  })
  void refusesWithTheCause(String lines, String cause) throws IOException {
    assertThat(SmallFile.of("x", lines).outcome()).startsWith("x:").contains(cause);
  }
}
