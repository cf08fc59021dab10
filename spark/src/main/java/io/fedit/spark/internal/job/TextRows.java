package io.fedit.spark.internal.job;

import com.google.common.collect.AbstractIterator;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.table.ColumnNames;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.spark.internal.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.io.Text;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** Splits a part of a text file with the library's rules for fields, a batch of lines at a time. */
final class TextRows extends AbstractIterator<Iterator<Row>> {
  private static final int BATCH_BYTES = 1 << 18;
  private static final String QUERY_COMMENT = "# Query: ";

  private final String file;
  private final Iterator<Text> text;
  private final Layout.Syntax layout;
  private final ReadSettings settings = new ReadSettings();

  /** Whether the next row is the first of a file from which the layout was not taken. */
  private boolean mayBeHeader;

  /**
   * Vertices may be listed above the pairs. Further down, a row with one label has to be isolated.
   */
  private boolean belowPairs;

  TextRows(String file, boolean startsAnotherFile, Iterator<Text> text, Layout.Syntax layout) {
    this.file = file;
    this.text = text;
    this.layout = layout;
    mayBeHeader = startsAnotherFile;
    settings.encoding = layout.encoding() == null ? null : Charset.forName(layout.encoding());
  }

  @Override
  protected @Nullable Iterator<Row> computeNext() {
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    try {
      while (batch.size() < BATCH_BYTES && text.hasNext()) {
        Text line = text.next();
        batch.write(line.getBytes(), 0, line.getLength());
        batch.write('\n');
      }
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      if (e instanceof EOFException) {
        throw new Refusal(file + ": the compressed data is cut short");
      }
      throw e;
    }
    return batch.size() == 0
        ? endOfData()
        : Lines.read(new ByteArrayInputStream(batch.toByteArray()), file, settings, this::read);
  }

  private Iterator<Row> read(Lines lines) {
    List<Row> rows = new ArrayList<>();
    Fields fields = new Fields(lines, layout.separator());
    try {
      while (lines.next()) {
        String line = lines.text();
        if (layout.hits() && line.startsWith(QUERY_COMMENT)) {
          // In BLAST's format 7, this is the only place where a query without hits appears.
          rows.add(
              vertex(line.substring(QUERY_COMMENT.length()).trim().split("[ \t]", 2)[0], false));
        } else if (!isSkipped(lines, line) && fields.split() > 0) {
          rows.add(row(fields));
        }
      }
    } catch (GraphFileException e) {
      // A task starts in the middle of the file, so it does not know the line's number.
      throw new Refusal(file + ": in the row " + Messages.quote(lines.text()) + ": " + e.reason());
    }
    return rows.iterator();
  }

  private boolean isSkipped(Lines lines, String line) {
    boolean hashtag = layout.hashtags() && line.startsWith("#") && !line.startsWith("# ");
    return (lines.isComment() && !hashtag)
        || layout.headings().contains(line)
        || (layout.hits() && line.equals("Search has CONVERGED!"));
  }

  private Row row(Fields fields) {
    if (mayBeHeader
        && ColumnNames.isHeader(
            new io.fedit.graph.io.internal.table.Row(0, fields.texts(), false, false))) {
      throw fields.lines.error("this header differs from that of the first file");
    }
    mayBeHeader = false;
    if (fields.separator == Fields.BLANKS) {
      fields.dropComment(2);
    }
    if (fields.isEmpty(layout.source())) {
      throw fields.expected("a vertex in column " + (layout.source() + 1), layout.source());
    }
    String source = Cells.unguard(fields.text(layout.source()));
    boolean scored = layout.score() != Layout.NONE;
    if (layout.hits() ? fields.is(layout.target(), '*') : isLone(fields, source)) {
      return vertex(source, belowPairs && !layout.hits());
    }
    if (fields.count() < layout.fewest() || fields.count() > layout.most()) {
      throw fields.lines.error(
          ("it has " + Messages.count(fields.count(), "field") + ", but others have ")
              + (layout.hits() ? layout.fewest() : layout.most()));
    }
    if (fields.isEmpty(layout.target())) {
      throw fields.expected("a second vertex", layout.target());
    }
    String target = Cells.unguard(fields.text(layout.target()));
    Double score = scored && !source.equals(target) ? fields.weight(layout.score()) : null;
    if (score != null && score < 0 && layout.evalues()) {
      throw fields.expected("an e-value, which is never negative", layout.score());
    }
    belowPairs = true;
    return RowFactory.create(source, target, score, false);
  }

  /** A row with one label is a vertex, unless it looks like a pair with another separator. */
  private boolean isLone(Fields fields, String label) {
    return fields.isEmpty(layout.target())
        && (layout.score() == Layout.NONE || fields.isEmpty(layout.score()))
        && (fields.isPadded()
            || fields.wasQuoted()
            || label.chars().noneMatch(c -> "\t,; ".indexOf(c) >= 0));
  }

  private static Row vertex(String label, boolean alone) {
    return RowFactory.create(label, label, null, alone);
  }
}
