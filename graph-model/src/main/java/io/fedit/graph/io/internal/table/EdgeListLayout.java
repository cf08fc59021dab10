package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.scores.HitScore;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.table.ColumnNames.Ends;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which separator, rows and columns of a table hold its edges, as its first rows show. */
public final class EdgeListLayout {
  public static final int NONE = -1;

  public final byte separator;

  /** The last line of title and header, or 0. */
  public final long lastSkipped;

  public final boolean hasHeader;

  /** Whether the user chose the columns, so that no others matter. */
  public final boolean chosen;

  /** The number of fields in a row. */
  public final int width;

  /** Whether the third field starts a dictionary of attributes, as NetworkX writes it. */
  public final boolean dictionaries;

  /** Whether labels start with #, so that a line which does so is no comment. */
  public final boolean hashtags;

  /** Whether a line without tabs may be split at spaces, as no label has any. */
  public final boolean spacesToo;

  public int source;
  public int target = 1;
  public int weight = NONE;

  /** What the name of the weights' column says about them, if anything. */
  public @Nullable ScoreColumn scoreColumn;

  private final Source file;
  private final List<Row> data;

  public EdgeListLayout(Lines lines) {
    file = lines.source;
    List<String> columns = file.options.columns;
    List<String> named = new ArrayList<>();
    for (String column : columns) {
      if (!Row.isDigits(column.trim())) {
        named.add(Row.name(column));
      }
    }
    TableSample sample =
        TableSample.of(
            lines,
            row -> named.isEmpty() ? ColumnNames.isHeader(row) : row.names().containsAll(named));
    Heading heading = Heading.find(sample, !named.isEmpty(), file);
    separator = sample.separator();
    data = sample.below(heading.firstEdge() - 1);
    hasHeader = heading.header() >= 0;
    lastSkipped = heading.firstEdge() == 0 ? 0 : sample.rows().get(heading.firstEdge() - 1).line();
    Row header =
        hasHeader ? sample.rows().get(heading.header()) : new Row(0, List.of(), false, false);
    header = DataFrames.lacksCorner(header, data) ? header.withCorner() : header;
    chosen = !columns.isEmpty();
    dictionaries = !hasHeader && !chosen && !data.isEmpty() && data.get(0).cell(2).startsWith("{");
    width = hasHeader ? header.size() : usualWidth();
    if (chosen) {
      choose(columns, header);
    } else if (hasHeader) {
      chooseByName(header);
    } else if (width > 2 && !dictionaries) {
      chooseByPosition();
    }
    scoreColumn = weight == NONE ? null : scoreColumn(header.cell(weight));
    sample.doubtSeparator(lines);
    boolean tagged = false;
    boolean spaced = hasHeader;
    boolean commas = false;
    for (Row row : data) {
      tagged |= row.cell(target).startsWith("#") && row.cell(target).length() > 1;
      spaced |= row.size() > 1 && (row.cell(source) + row.cell(target)).contains(" ");
      commas |= weight != NONE && row.cell(weight).contains(",");
    }
    hashtags = tagged;
    spacesToo = separator == '\t' && !spaced && file.options.separator == null;
    if (commas && separator != ';') {
      file.note("read the commas in weights as decimal points, not as thousands");
    }
  }

  private static @Nullable ScoreColumn scoreColumn(String title) {
    ScoreKind kind = ColumnNames.kind(Row.name(title));
    if (kind == null || kind == ScoreKind.SIMILARITY) {
      return null;
    }
    String note =
        ("the column "
                + Messages.quote(title)
                + " holds "
                + (kind == ScoreKind.EVALUE ? "e-values" : "distances"))
            + ", so a pair is an edge up to the threshold; --scores names another kind";
    return new ScoreColumn(kind, ScoreRule.usualMissing(kind), note);
  }

  /** Prefers the column that is named like the scores of {@code --scores}, and then a weight. */
  private int weightByName(List<String> names) {
    ReadSettings options = file.options;
    int usual = ColumnNames.weight(names);
    boolean wanted =
        options.asksForScores()
            || (options.keepsAll && options.weights != ReadSettings.Weights.WEIGHTED);
    if (!wanted || (options.scores == null && usual >= 0)) {
      return usual;
    }
    int found = NONE;
    for (int column = 0; column < names.size(); column++) {
      ScoreKind kind = ColumnNames.kind(names.get(column));
      if (kind != null
          && (options.scores == null || kind == options.scores)
          && isNumeric(column)
          && (options.asksForScores() || !hasNegative(column))) {
        // Among several scores, the threshold tells as it does in a hit table.
        boolean suits = kind == HitScore.choose(null, options.threshold).kind();
        found = found == NONE || suits ? column : found;
      }
    }
    return found == NONE ? usual : found;
  }

  private boolean hasNegative(int column) {
    return data.stream().anyMatch(row -> Decimals.value(row.cell(column)) < 0);
  }

  private int usualWidth() {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 2;
    int most = 0;
    for (Row row : data) {
      // "a,b," may be a row of three whose weight is missing, so it counts only for want of others.
      if (row.size() > 2 || (row.size() == 2 && !row.padded())) {
        int count = counts.merge(row.size(), 1, Integer::sum);
        usual = count > most ? row.size() : usual;
        most = Math.max(most, count);
      }
    }
    return usual;
  }

  private void choose(List<String> columns, Row header) {
    source = column(columns.get(0), header);
    target = column(columns.get(1), header);
    weight = columns.size() > 2 ? column(columns.get(2), header) : NONE;
    if (source == target || source == weight || target == weight) {
      throw file.error(0, "--columns names one column twice");
    }
  }

  private int column(String wanted, Row header) {
    String name = wanted.trim();
    int count = Math.max(width, data.stream().mapToInt(Row::size).max().orElse(0));
    int index = header.cells().indexOf(name);
    if (Row.isDigits(name)) {
      index = name.length() < 9 ? Integer.parseInt(name) - 1 : NONE;
    } else if (index < 0) {
      index = header.names().indexOf(Row.name(name));
    }
    if (index < 0 || index >= count) {
      Row first = hasHeader || data.isEmpty() ? header : data.get(0);
      throw file.error(
          first.line(),
          "there is no column " + Messages.quote(name) + " among " + Messages.list(first.cells()));
    }
    return index;
  }

  private void chooseByName(Row header) {
    List<String> names = header.names();
    Ends ends = ColumnNames.ends(names);
    weight = weightByName(names);
    // Beside named ends and an index, a column of unknown name is a weight only on request.
    boolean indexed =
        DataFrames.isIndexed(header, data) && (ends.source() < 0 || file.options.asksForScores());
    int first = indexed ? 1 : 0;
    int used = width - first;
    if (ends.source() >= 0) {
      source = ends.source();
      target = ends.target();
    } else if (used > 3
        || (used == 3 && (names.get(first).isEmpty() || names.get(first).equals("id")))
        || (used == 3 && weight != first + 2 && !isNumeric(first + 2))
        || (indexed && weight == first + 1)) {
      throw unclear(header);
    } else if (indexed) {
      source = 1;
      target = 2;
      file.note("took column 1 for the numbers of the rows; --columns chooses others");
    }
    weight = weight == source || weight == target ? NONE : weight;
    List<String> unused = new ArrayList<>();
    for (int column = first; column < width; column++) {
      if (column == source || column == target || column == weight || names.get(column).isEmpty()) {
        continue;
      }
      if (used == 3 && ColumnNames.mayBeWeight(names.get(column)) && isNumeric(column)) {
        weight = column;
        file.note("took the column " + Messages.quote(header.cell(column)) + " for the weights");
      } else {
        unused.add(header.cell(column));
      }
    }
    if (!unused.isEmpty()) {
      file.note("ignored the columns " + Messages.list(unused) + "; --columns chooses others");
    }
  }

  private GraphFileException unclear(Row row) {
    return file.error(
        row.line(),
        ("cannot tell which of " + Messages.list(row.cells()) + " are the ends of an edge;")
            + " use --columns SOURCE,TARGET[,WEIGHT] with names or positions, or --format");
  }

  private void chooseByPosition() {
    if (isText(2)) {
      if (thirdMayBeAnEnd()) {
        throw unclear(data.get(0));
      }
      file.note("column 3 is text, so there are no weights; --columns chooses others");
      return;
    }
    weight = 2;
    if (width > 3) {
      file.note("took column 3 for the weights and ignored the rest; --columns chooses others");
    }
  }

  /** Returns whether a column holds words, and nothing that was meant as a number. */
  private boolean isText(int column) {
    boolean words = false;
    for (Row row : data) {
      String cell = row.cell(column);
      if (!Decimals.isPlaceholder(cell)) {
        if (Decimals.isNumber(Decimals.unwrap(cell))
            || cell.matches("(?i)[-+]?(nan|inf|infinity)|\\P{L}*\\d\\P{L}*")) {
          return false;
        }
        words = true;
      }
    }
    return words;
  }

  /** The rows could be "source type target", or hold labels with spaces. */
  private boolean thirdMayBeAnEnd() {
    Set<String> firsts = values(0);
    Set<String> seconds = values(1);
    Set<String> thirds = values(2);
    if (!Collections.disjoint(firsts, thirds) || !Collections.disjoint(seconds, thirds)) {
      return true;
    }
    boolean linked = !Collections.disjoint(firsts, seconds);
    boolean fewKinds = 2 * thirds.size() <= data.size();
    return !linked && (seconds.size() < thirds.size() || (separator == Fields.BLANKS && !fewKinds));
  }

  private Set<String> values(int column) {
    Set<String> values = new HashSet<>();
    for (Row row : data) {
      values.add(row.cell(column));
    }
    values.remove("");
    return values;
  }

  /** Returns whether the column is more numbers than text. */
  private boolean isNumeric(int column) {
    int balance = 0;
    for (Row row : data) {
      String cell = row.cell(column);
      balance += Decimals.isNumber(cell) ? 1 : Decimals.isPlaceholder(cell) ? 0 : -1;
    }
    return balance > 0;
  }

  /** Returns whether a row is just a source and a target. */
  public boolean isPlain() {
    return source == 0 && target == 1 && weight == NONE && (width == 2 || chosen);
  }

  /** Returns whether the first row is 0, 1, 2 and so on. */
  public boolean startsWithColumnNumbers() {
    return !data.isEmpty() && DataFrames.countsColumns(data.get(0).cells());
  }
}
