package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.FileNames;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The first rows of a table, split at the separator that suits them best.
 *
 * @param header the index of the row that looks like a header, or -1
 * @param commented whether that row is a comment, as in {@code #from to}
 * @param complete whether these are all the rows
 */
public record TableSample(
    byte separator, List<Row> rows, int header, boolean commented, boolean complete) {
  /** A header is looked for this far down. */
  static final int TITLE_ROWS = 12;

  private static final int ROWS = 200;
  private static final int CELLS = 200_000;

  /** In the order of preference: a semicolon goes with decimal commas, a comma with spaces. */
  private static final byte[] SEPARATORS = {'\t', ';', ',', Fields.BLANKS, '|'};

  /** Returns the sample with the most rows that pass a test, or the usual one if no row does. */
  public static TableSample fitting(Lines lines, Predicate<Row> test) {
    TableSample best = of(lines, row -> false);
    long most = 0;
    for (byte separator : SEPARATORS) {
      TableSample sample = split(lines, separator, row -> false);
      long count = sample.rows.stream().filter(test).count();
      if (count > most) {
        best = sample;
        most = count;
      }
    }
    return best;
  }

  /** Prefers a separator that shows a header, and else one that splits most rows. */
  public static TableSample of(Lines lines, Predicate<Row> isHeader) {
    Byte given = lines.source.options.separator;
    if (given != null) {
      return split(lines, given, isHeader);
    }
    TableSample blanks = split(lines, Fields.BLANKS, isHeader);
    if (FileNames.isPaceSolution(lines.source.name)
        && blanks.header < 0
        && countSplit(blanks.rows) == blanks.rows.size()) {
      return blanks;
    }
    List<TableSample> candidates = new ArrayList<>();
    TableSample headed = null;
    int most = 0;
    for (byte separator : SEPARATORS) {
      if (separator == Fields.BLANKS || lines.buffers(separator)) {
        TableSample sample =
            separator == Fields.BLANKS ? blanks : split(lines, separator, isHeader);
        if (sample.showsHeader() && (headed == null || sample.headerLine() < headed.headerLine())) {
          headed = sample;
        }
        candidates.add(sample);
        most = Math.max(most, countSplit(sample.body()));
      }
    }
    // "# source target" may stand above rows that commas separate.
    if (headed != null
        && (headed.separator != Fields.BLANKS
            || most == 0
            || countSplit(blanks.below(blanks.header)) > 0)) {
      return headed;
    }
    boolean csv = FileNames.ending(lines.source.name).equals("csv");
    for (TableSample sample : candidates) {
      if (most > 0 && 2 * countSplit(sample.body()) >= most && !sample.yieldsTo(blanks, csv)) {
        return sample;
      }
    }
    return blanks;
  }

  private static TableSample split(Lines lines, byte separator, Predicate<Row> isHeader) {
    Fields fields = new Fields(lines.sample(), separator);
    List<Row> rows = new ArrayList<>();
    boolean complete = false;
    try {
      for (int cells = 0; rows.size() < ROWS && (cells < CELLS || rows.size() < 3); ) {
        if (!fields.nextRow()) {
          complete = !fields.lines.isPartial();
          break;
        }
        if (separator == Fields.BLANKS) {
          fields.dropComment(2);
        }
        rows.add(Row.of(fields));
        cells += fields.count();
      }
    } catch (GraphFileException e) {
      // This may be the wrong separator. If it is the right one, the reader meets the fault again.
    }
    if (addCommentedHeader(new Fields(lines.sample(), separator), rows, isHeader)) {
      return new TableSample(separator, rows, 0, true, complete);
    }
    for (int i = 0; i < Math.min(TITLE_ROWS, rows.size()); i++) {
      if (isHeader.test(rows.get(i))) {
        return new TableSample(separator, rows, i, false, complete);
      }
    }
    return new TableSample(separator, rows, -1, false, complete);
  }

  /** Puts a leading comment before the rows if it names as many columns as they have. */
  private static boolean addCommentedHeader(Fields fields, List<Row> rows, Predicate<Row> test) {
    Lines lines = fields.lines;
    while (lines.next() && (lines.isComment() || lines.firstVisible() == lines.end)) {
      if (lines.isComment() && !lines.contains((byte) '"')) {
        lines.start = lines.firstVisible() + 1;
        fields.split();
        Row row = Row.of(fields);
        int width = rows.isEmpty() ? 1 : rows.get(0).size();
        boolean edgeless = width == 1 && fields.separator == Fields.BLANKS;
        if (row.size() > 1 && (row.size() == width || edgeless) && test.test(row)) {
          rows.add(0, row);
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rows that are surely data: the first may be a title, which splits anywhere. */
  private List<Row> body() {
    return rows.subList(rows.size() > 1 ? 1 : 0, rows.size());
  }

  List<Row> below(int index) {
    return rows.subList(index + 1, rows.size());
  }

  private static int countSplit(List<Row> some) {
    int count = 0;
    for (Row row : some) {
      count += row.size() > 1 || row.padded() ? 1 : 0;
    }
    return count;
  }

  private long headerLine() {
    return rows.get(header).line();
  }

  /** The rows below a header split as it does; those below a title need not. */
  private boolean showsHeader() {
    return header >= 0
        && rows.get(header).size() > 1
        && (commented || below(header).isEmpty() || countSplit(below(header)) > 0);
  }

  /** Returns whether another separator is the true one: "1 2\t0.5", "a b 0,5" or "a | b". */
  private boolean yieldsTo(TableSample blanks, boolean csv) {
    if (separator == Fields.BLANKS) {
      return body().get(0).cell(1).equals("|");
    }
    if (csv || blanks.rows.size() != rows.size()) {
      return false;
    }
    if (separator != '\t' && isInsideLabels(blanks)) {
      return true;
    }
    boolean differs = false;
    boolean aligned = separator == '\t' && rows.get(0).cell(1).isEmpty();
    for (int i = rows.size() - body().size(); i < rows.size(); i++) {
      Row mine = rows.get(i);
      Row other = blanks.rows.get(i);
      aligned &= mine.cell(1).isEmpty() && mine.size() > 2;
      if (mine.size() > 1 && String.join("", mine.cells()).contains(" ")) {
        String third = other.cell(2);
        boolean comma = separator == ',' && third.contains(",") && Decimals.isNumber(third);
        if (!other.startsWithTwoNumbers() && !comma && !third.startsWith("{") && !cutsQuote(mine)) {
          return false;
        }
        differs = true;
      }
    }
    return differs || aligned;
  }

  /** Returns whether blanks split each row into an edge, and neither is just padding. */
  private boolean competesWith(TableSample blanks) {
    for (Row row : blanks.rows) {
      boolean edge = row.size() == 2 || (row.size() == 3 && Decimals.isNumber(row.cell(2)));
      if (!edge || row.size() != blanks.rows.get(0).size() || row.quoted()) {
        return false;
      }
      for (String cell : row.cells()) {
        if (cell.charAt(0) == separator || cell.charAt(cell.length() - 1) == separator) {
          return false;
        }
      }
    }
    return !blanks.rows.isEmpty();
  }

  /** Tells "Paris,_Texas Dallas" from "New York,Rome" by which split makes labels recur. */
  private boolean isInsideLabels(TableSample blanks) {
    if (!competesWith(blanks)) {
      return false;
    }
    boolean underscores = true;
    for (Row row : rows) {
      for (int i = 1; i < row.size(); i++) {
        underscores &= row.cell(i).startsWith("_");
      }
    }
    return underscores || blanks.labelsAtBothEnds() > labelsAtBothEnds();
  }

  private int labelsAtBothEnds() {
    Set<String> sources = new HashSet<>();
    Set<String> targets = new HashSet<>();
    for (Row row : rows) {
      sources.add(row.cell(0));
      targets.add(row.cell(1));
    }
    sources.retainAll(targets);
    return sources.size();
  }

  /** Notes a choice between two separators that both make edges of the rows. */
  void doubtSeparator(Lines lines) {
    Source source = lines.source;
    if (header >= 0
        || source.options.separator != null
        || FileNames.ending(source.name).equals("csv")) {
      return;
    }
    if (separator == ',' || separator == ';') {
      if (competesWith(split(lines, Fields.BLANKS, row -> false))) {
        source.note(
            "split the rows at '"
                + (char) separator
                + "'; if that is part of labels, use --separator space");
      }
    } else if (separator == Fields.BLANKS && lines.buffers((byte) ',') && !rows.isEmpty()) {
      if (rows.stream()
          .allMatch(row -> !row.quoted() && (row.cell(0) + row.cell(1)).contains(","))) {
        source.note("split the rows at spaces; if commas separate them, use --separator comma");
      }
    }
  }

  private static boolean cutsQuote(Row row) {
    String first = " " + row.cell(0);
    return first.contains(" \"") && first.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
