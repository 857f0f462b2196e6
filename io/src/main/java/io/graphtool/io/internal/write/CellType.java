package io.graphtool.io.internal.write;

import io.graphtool.io.internal.collect.DataColumn;
import java.math.BigInteger;

/** The type of a column, for the formats that have types. */
enum CellType {
  BOOLEAN,
  INTEGER,
  REAL,
  TEXT;

  /** Every integer of this many digits fits a long. Longer ones are ids, and stay text. */
  private static final int LONG_DIGITS = 18;

  /** Returns the narrowest type that holds all cells. A column of empty cells is text. */
  static CellType of(DataColumn column, int rowCount) {
    CellType type = null;
    for (int row = 0; row < rowCount && type != TEXT; row++) {
      Object cell = column.cell(row);
      if (cell != null) {
        CellType own = of(cell, column.fromFile());
        boolean numbers = type != null && type.isNumber() && own.isNumber();
        type = type == null || type == own ? own : numbers ? REAL : TEXT;
      }
    }
    return type == null ? TEXT : type;
  }

  static CellType of(Object cell, boolean fromFile) {
    if (cell instanceof Boolean) {
      return BOOLEAN;
    } else if (cell instanceof Integer || cell instanceof Long || cell instanceof Short) {
      return INTEGER;
    } else if (cell instanceof Number) {
      return cell instanceof BigInteger big && big.bitLength() < Long.SIZE ? INTEGER : REAL;
    }
    return fromFile ? spelledBy(cell.toString()) : TEXT;
  }

  boolean isNumber() {
    return this == INTEGER || this == REAL;
  }

  /** Takes only what JSON does, so that {@code 007} and {@code +4912} keep their spelling. */
  private static CellType spelledBy(String text) {
    if (text.equals("true") || text.equals("false")) {
      return BOOLEAN;
    }
    int start = text.startsWith("-") ? 1 : 0;
    int at = afterDigits(text, start);
    if (at == start || (text.charAt(start) == '0' && at > start + 1)) {
      return TEXT;
    } else if (at == text.length()) {
      return at - start <= LONG_DIGITS ? INTEGER : TEXT;
    }
    if (text.charAt(at) == '.' && afterDigits(text, at + 1) > at + 1) {
      at = afterDigits(text, at + 1);
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      int digits = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
      at = afterDigits(text, digits) > digits ? afterDigits(text, digits) : at;
    }
    return at == text.length() && Double.isFinite(Double.parseDouble(text)) ? REAL : TEXT;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
