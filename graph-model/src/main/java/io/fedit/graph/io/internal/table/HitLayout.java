package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.scores.HitScore;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a hit table: the 12 columns of BLAST, DIAMOND and MMseqs2, or those that a header or
 * BLAST's comment {@code # Fields:} names.
 *
 * @param lastTitle the last line of a title above the table, or 0
 * @param header the cells of the row that names the columns, or none
 * @param names the columns' names, as BLAST's option {@code -outfmt} spells them
 */
public record HitLayout(byte separator, long lastTitle, List<String> header, List<String> names) {
  private static final String FIELDS = "# Fields:";
  private static final int SAMPLE_ROWS = 50;
  private static final List<String> STANDARD =
      List.of(
          "qseqid sseqid pident length mismatch gapopen qstart qend sstart send evalue bitscore"
              .split(" "));

  /** Returns the layout if the table can hardly be anything but hits. */
  public static @Nullable HitLayout detect(Lines lines) {
    try {
      HitLayout layout = of(lines);
      boolean ends = layout.names.contains("qseqid") && layout.names.contains("sseqid");
      boolean scored = layout.names.contains("evalue") || layout.names.contains("bitscore");
      if (!ends || !scored || !layout.hasUsualEnds(lines.source.options.columns)) {
        return null;
      }
      // A short table with a header is an edge list, whatever its names.
      boolean named =
          layout.header.isEmpty()
              ? !fieldsComment(lines.sample()).isEmpty()
              : layout.header.size() >= STANDARD.size();
      return named || layout.rowsAreHits(lines) ? layout : null;
    } catch (GraphFileException e) {
      return null;
    }
  }

  /** Returns the layout of a table that is known to hold hits. */
  public static HitLayout of(Lines lines) {
    long lastTitle = lastTitle(lines.sample());
    Lines sample = lines.sample();
    sample.skipThrough(lastTitle);
    boolean found = sample.nextContent();
    Byte given = lines.source.options.separator;
    byte separator = given != null ? given : found ? separatorOf(sample) : (byte) '\t';
    Fields first = new Fields(sample, separator);
    List<String> cells = found && first.split() > 0 ? first.texts() : List.of();
    List<String> names = standardNames(cells);
    Boolean header = lines.source.options.header;
    boolean named = names.contains("qseqid") && names.contains("sseqid");
    if (header != null ? header : named) {
      return new HitLayout(separator, lastTitle, cells, named ? names : STANDARD);
    }
    List<String> commented = fieldsComment(lines.sample());
    return new HitLayout(
        separator, lastTitle, List.of(), commented.isEmpty() ? STANDARD : commented);
  }

  /** A title is lines of one cell, or of words, above a row of full width. */
  private static long lastTitle(Lines sample) {
    long last = 0;
    for (int row = 0; row < TableSample.TITLE_ROWS && sample.nextContent(); row++) {
      Fields fields = new Fields(sample, separatorOf(sample));
      if (fields.split() >= STANDARD.size()) {
        return last;
      }
      if (fields.count() > 2 && fields.separator != Fields.BLANKS) {
        break;
      }
      last = sample.number;
    }
    return 0;
  }

  private static byte separatorOf(Lines line) {
    for (byte separator : new byte[] {'\t', ';', ','}) {
      if (line.contains(separator)
          && (separator == '\t'
              || line.text().chars().filter(c -> c == separator).count() >= STANDARD.size() - 1)) {
        return separator;
      }
    }
    return Fields.BLANKS;
  }

  private static List<String> fieldsComment(Lines sample) {
    while (sample.next() && (sample.isComment() || sample.firstVisible() == sample.end)) {
      String text = sample.text();
      if (text.startsWith(FIELDS)) {
        return standardNames(List.of(text.substring(FIELDS.length()).split(",")));
      }
    }
    return List.of();
  }

  private static List<String> standardNames(List<String> cells) {
    List<String> names = new ArrayList<>();
    for (String cell : cells) {
      names.add(standardName(cell));
    }
    return names;
  }

  private static String standardName(String cell) {
    String name = Row.name(cell);
    return switch (name) {
      case "query", "queryid", "queryseqid", "queryacc", "queryaccver", "qacc", "qaccver" ->
          "qseqid";
      case "subject",
          "target",
          "subjectid",
          "subjectseqid",
          "subjectacc",
          "subjectaccver",
          "sacc",
          "saccver" ->
          "sseqid";
      case "identity", "fident", "percentageofidenticalmatches" -> "pident";
      case "expectedvalue", "expectvalue" -> "evalue";
      case "bits" -> "bitscore";
      default -> name;
    };
  }

  private boolean hasUsualEnds(List<String> chosen) {
    return chosen.isEmpty()
        || (Math.min(column(chosen.get(0)), column(chosen.get(1))) == Math.min(query(), subject())
            && Math.max(column(chosen.get(0)), column(chosen.get(1)))
                == Math.max(query(), subject()));
  }

  /** A few rows may be damaged: the reader then says which. */
  private boolean rowsAreHits(Lines lines) {
    Fields fields = new Fields(lines.sample(), separator);
    fields.lines.skipThrough(lastTitle);
    int balance = 0;
    for (int row = 0; row < SAMPLE_ROWS && balance > -2 && fields.nextRow(); row++) {
      balance += isHit(fields) ? 2 : -1;
    }
    return balance > 0;
  }

  private static boolean isHit(Fields row) {
    if (row.count() < STANDARD.size() || row.is(1, '*')) {
      return row.count() >= STANDARD.size();
    }
    double identity = row.number(HitScore.IDENTITY.column());
    boolean counts = row.number(STANDARD.indexOf("length")) > 0;
    for (int i = STANDARD.indexOf("length"); i < HitScore.EVALUE.column(); i++) {
      counts &= row.number(i) >= 0 && row.number(i) % 1 == 0;
    }
    return counts
        && identity >= 0
        && identity <= 100
        && row.number(HitScore.EVALUE.column()) >= 0
        && row.isNumber(HitScore.BIT_SCORE.column());
  }

  public int query() {
    return names.indexOf("qseqid");
  }

  public int subject() {
    return names.indexOf("sseqid");
  }

  /** Returns where this table has a score, or -1. */
  public int column(HitScore score) {
    return names.indexOf(STANDARD.get(score.column()));
  }

  /** Returns the column with this name or position from 1, or -1. */
  public int column(String wanted) {
    String name = wanted.trim();
    if (Row.isDigits(name)) {
      return name.length() < 9 ? Integer.parseInt(name) - 1 : -1;
    }
    return header.contains(name) ? header.indexOf(name) : names.indexOf(standardName(name));
  }
}
