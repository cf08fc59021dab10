package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.labels.LabelTable;
import io.fedit.graph.io.internal.pairs.DistinctPairs;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.table.HitColumn;
import io.fedit.graph.io.internal.table.HitLayout;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Streams the hits of BLAST, DIAMOND or MMseqs2. A pair takes its best hit in either direction, and
 * a query that hits only itself or nothing is a vertex all the same.
 */
public final class HitTableReader {
  private static final String QUERY_COMMENT = "# Query: ";

  private final Lines lines;
  private final Source source;
  private final HitLayout layout;
  private final Fields fields;
  private final DistinctPairs pairs;
  private final LabelTable table;

  private final HitColumn scores;
  private String announcedQuery = "";

  private HitTableReader(Lines lines) {
    this.lines = lines;
    this.source = lines.source;
    this.layout = HitLayout.of(lines);
    this.fields = new Fields(lines, layout.separator());
    scores = new HitColumn(layout, source);
    pairs = new DistinctPairs(scores.merge, source);
    table = new LabelTable(source, pairs.list);
  }

  public static ParsedGraph read(Lines lines) {
    return new HitTableReader(lines).readRows();
  }

  private ParsedGraph readRows() {
    int query = layout.query();
    int subject = layout.subject();
    if (layout.lastTitle() > 0) {
      source.note("skipped the text up to line " + layout.lastTitle() + " as a title");
      lines.skipThrough(layout.lastTitle());
    }
    while (lines.next()) {
      if (lines.isComment()) {
        readComment(lines.text());
      } else if (fields.split() > 0 && !isHeader()) {
        readHit(query, subject);
      }
    }
    if (pairs.list.size == 0 && layout.header().isEmpty()) {
      throw lines.error("the file is empty, or holds only comments");
    }
    pairs.finish();
    Labels labels = table.resolve(new IntArrayList());
    pairs.list.dropLoops();
    return ParsedGraph.of(labels, pairs.list).withColumn(scores.meaning());
  }

  /** BLAST's format 7 is the only place where a query without hits appears. */
  private void readComment(String text) {
    if (text.startsWith(QUERY_COMMENT)) {
      announcedQuery = text.substring(QUERY_COMMENT.length()).trim().split("[ \t]", 2)[0];
    } else if (text.equals("# 0 hits found") && !announcedQuery.isEmpty()) {
      addVertex(table.code(announcedQuery, lines.number));
    }
  }

  /** Files that were joined repeat their header. */
  private boolean isHeader() {
    List<String> header = layout.header();
    return !header.isEmpty()
        && fields.text(0).equals(header.get(0))
        && fields.texts().equals(header);
  }

  private void readHit(int query, int subject) {
    if (fields.isEmpty(query)) {
      throw fields.expected("a query", query);
    }
    if (fields.is(subject, '*')) {
      addVertex(table.code(fields, query));
      return;
    }
    if (fields.count() < layout.names().size() && !fields.isPadded()) {
      // PSI-BLAST writes this between its rows.
      if (lines.text().equals("Search has CONVERGED!")) {
        return;
      }
      throw lines.error(
          ("this row has "
                  + Messages.count(fields.count(), "field")
                  + ", but a hit has "
                  + layout.names().size())
              + "; is the file truncated? For other columns, use --format tsv and --columns");
    }
    if (fields.isEmpty(subject)) {
      throw fields.expected("a subject", subject);
    }
    int u = table.code(fields, query);
    int v = table.code(fields, subject);
    double weight = scores.place < 0 || u == v ? PairList.NO_WEIGHT : fields.weight(scores.place);
    if (weight < 0 && scores.kind == ScoreKind.EVALUE) {
      throw fields.expected("an e-value, which is never negative", scores.place);
    }
    pairs.add(u, v, weight, lines.number);
  }

  /** A loop keeps the vertex's place in the order of appearance. */
  private void addVertex(int code) {
    pairs.add(code, code, PairList.NO_WEIGHT, lines.number);
  }
}
