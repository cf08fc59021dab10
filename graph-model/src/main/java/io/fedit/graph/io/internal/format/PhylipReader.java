package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SquareMatrix;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a matrix whose names stand only at the start of its rows, as PHYLIP, Mash and FastANI write
 * it: perhaps the number of rows, and then the square or either triangle. A row may be wrapped.
 */
final class PhylipReader {
  private static final byte[] SEPARATORS = {'\t', ';', ',', Fields.BLANKS};
  private static final int UNDECLARED = -1;
  private static final int NAME_WIDTH = 10;

  /** The rows that it takes to see a shape. */
  private static final int TELLING_ROWS = 3;

  private record NamedRow(String name, DoubleArrayList values, long line) {}

  private final Lines lines;
  private final Fields fields;
  private final List<NamedRow> rows = new ArrayList<>();
  private int declared = UNDECLARED;
  private long countLine;

  /** Whether the fields hold the start of a row that has not been read. */
  private boolean more;

  private PhylipReader(Lines lines, byte separator) {
    this.lines = lines;
    this.fields = new Fields(lines, separator);
    more = fields.nextRow();
    int last = fields.count() - 1;
    if (more && (last == 0 || (last == 1 && fields.isEmpty(0))) && fields.natural(last) >= 0) {
      declared = fields.size(last, "rows", Limits.VERTICES);
      countLine = lines.number;
      more = fields.nextRow();
    }
  }

  /** Returns the separator under which the first rows have such a shape, or else 0. */
  static byte separatorIfMatching(Lines lines) {
    ReadSettings options = lines.source.options;
    if (!options.columns.isEmpty()) {
      return 0;
    }
    for (byte separator : options.separator == null ? SEPARATORS : new byte[] {options.separator}) {
      try {
        if (new PhylipReader(lines.sample(), separator).matches()) {
          return separator;
        }
      } catch (GraphFileException e) {
        // The rows are not names and numbers, at least with this separator.
      }
    }
    return 0;
  }

  private boolean matches() {
    while (more) {
      readRow();
      boolean cutOff = !more && lines.isPartial();
      if (cutOff) {
        rows.remove(rows.size() - 1);
      } else if (rows.size() > 1 && !fits(rows.size() - 1)) {
        return false;
      } else if (rows.size() > 1
          && rows.size() == Math.min(declared, TELLING_ROWS)
          && hasTextNames()) {
        // Faults further down are for the reader to report.
        return true;
      }
    }
    if (rows.size() < TELLING_ROWS || (declared == UNDECLARED && !hasTextNames())) {
      return false;
    }
    return (lines.isPartial() || rows.size() == size()) && (step() != 0 || isSymmetric());
  }

  private boolean hasTextNames() {
    return rows.stream().anyMatch(row -> !Decimals.isNumber(row.name));
  }

  private boolean isSymmetric() {
    for (int u = 0; u < rows.size(); u++) {
      for (int v = 0; v < u; v++) {
        double one = rows.get(u).values.getDouble(v);
        double other = rows.get(v).values.getDouble(u);
        if (!Double.isNaN(one + other) && !Decimals.agree(one, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private void readRow() {
    StringBuilder name = new StringBuilder(fields.text(0));
    int first = 1;
    // PHYLIP's names may hold spaces.
    while (declared != UNDECLARED
        && fields.separator == Fields.BLANKS
        && first < fields.count()
        && name.length() + fields.to(first) - fields.from(first) < NAME_WIDTH
        && !fields.isNumber(first)
        && !Decimals.isEmptyCell(fields.text(first))) {
      name.append(' ').append(fields.text(first++));
    }
    NamedRow row = new NamedRow(name.toString(), new DoubleArrayList(), lines.number);
    rows.add(row);
    boolean mayWrap = declared != UNDECLARED && !Decimals.isNumber(row.name);
    do {
      for (int field = first; field < fields.count(); field++) {
        row.values.add(fields.cell(field));
      }
      first = 0;
      more = fields.nextRow();
    } while (more
        && mayWrap
        && fields.isNumber(0)
        && (fields.natural(0) < 0 || fields.from(0) > lines.start));
  }

  private int length(int row) {
    return rows.get(row).values.size();
  }

  /** Returns how many values each row has more than the one above: 0 in a square, 1 or -1 else. */
  private int step() {
    return Integer.signum(length(1) - length(0));
  }

  /** Returns the number of vertices, as far as the rows so far tell it. */
  private int size() {
    if (declared != UNDECLARED) {
      return declared;
    }
    return step() > 0 ? rows.size() : Math.max(length(0), step() < 0 ? rows.size() : 0);
  }

  private boolean fits(int row) {
    // A triangle may lack the diagonal.
    int lacking = step() > 0 ? 1 - length(0) : size() - length(0);
    return row < size()
        && (lacking == 0 || (lacking == 1 && step() != 0))
        && length(row) == length(0) + row * step();
  }

  /** Reads a file for which {@link #separatorIfMatching} gave this separator. */
  static ParsedGraph read(Lines lines, byte separator) {
    return new PhylipReader(lines, separator).readMatrix();
  }

  private ParsedGraph readMatrix() {
    DeclaredLabels names = new DeclaredLabels(lines.source);
    while (more) {
      readRow();
      int last = rows.size() - 1;
      NamedRow row = rows.get(last);
      if (last > 0 && !fits(last)) {
        throw lines.source.error(
            row.line,
            last >= size()
                ? "the matrix has " + size() + " columns, but more rows; it must be square"
                : "this row has "
                    + Messages.count(length(last), "value")
                    + ", but needs "
                    + (length(0) + last * step()));
      }
      names.add(Cells.unguard(row.name), row.line);
    }
    int n = size();
    if (rows.size() < n) {
      throw declared == UNDECLARED
          ? lines.error(
              "the matrix has "
                  + n
                  + " columns, but "
                  + rows.size()
                  + " rows; is the file truncated?")
          : Counts.mismatch(lines, countLine, "rows", n, rows.size());
    }
    boolean upper = step() < 0;
    SquareMatrix matrix = new SquareMatrix(n);
    for (int u = 0; u < n; u++) {
      DoubleArrayList values = rows.get(u).values;
      values.getElements(
          0, matrix.addRow(u, rows.get(u).line), upper ? n - values.size() : 0, values.size());
      values.clear();
      values.trim();
    }
    return matrix.toGraph(names.labels(), lines.source);
  }
}
