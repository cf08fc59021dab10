package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A row of a {@link TableSample}.
 *
 * @param line its last line
 * @param padded whether it ends in empty cells, which are left out
 * @param quoted whether any cell was in quotes
 */
public record Row(long line, List<String> cells, boolean padded, boolean quoted) {
  public static Row of(Fields fields) {
    return new Row(fields.lines.number, fields.texts(), fields.isPadded(), fields.wasQuoted());
  }

  public int size() {
    return cells.size();
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the cells as column names, which ignore case, spaces and punctuation. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (String cell : cells) {
      names.add(name(cell));
    }
    return names;
  }

  public static String name(String cell) {
    StringBuilder name = new StringBuilder();
    for (char c : cell.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        name.append(c);
      }
    }
    return name.toString();
  }

  boolean startsWithTwoNumbers() {
    return isDigits(cell(0)) && isDigits(cell(1));
  }

  public static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** Returns the row with an empty cell before its first. */
  Row withCorner() {
    List<String> shifted = new ArrayList<>(cells);
    shifted.add(0, "");
    return new Row(line, shifted, padded, quoted);
  }

  /** Quotes the row for a message. */
  String forMessage() {
    return Messages.quote(String.join(" ", cells));
  }
}
