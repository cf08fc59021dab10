package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.labels.LabelTable;
import io.fedit.graph.io.internal.pairs.DistinctPairs;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.scores.HitScore;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.table.HitLayout;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

  /** The column of the scores, or -1. */
  private final int scores;

  private final @Nullable HitScore score;
  private final ScoreKind kind;
  private String announcedQuery = "";

  private HitTableReader(Lines lines) {
    this.lines = lines;
    this.source = lines.source;
    this.layout = HitLayout.of(lines);
    this.fields = new Fields(lines, layout.separator());
    ReadSettings options = source.options;
    if (layout.query() < 0 || layout.subject() < 0) {
      throw source.error(0, "the hits lack a query or a subject; use --format tsv and --columns");
    }
    scores = options.columns.isEmpty() ? usualColumn() : chosenColumn(options.columns);
    score = scoreIn(scores);
    kind =
        options.scores != null
            ? options.scores
            : score != null ? score.kind() : ScoreKind.SIMILARITY;
    MergeRule best = kind == ScoreKind.SIMILARITY ? MergeRule.MAX : MergeRule.MIN;
    pairs = new DistinctPairs(Objects.requireNonNullElse(options.merge, best), source);
    table = new LabelTable(source, pairs.list);
    if (options.merge != null && options.merge != best && scores >= 0) {
      source.note("with this --merge a pair does not take its best hit; without it, it does");
    }
  }

  public static ParsedGraph read(Lines lines) {
    return new HitTableReader(lines).readRows();
  }

  private int usualColumn() {
    ReadSettings options = source.options;
    HitScore wanted;
    try {
      boolean plainWeights =
          options.weights == ReadSettings.Weights.WEIGHTED && !options.asksForScores();
      wanted =
          plainWeights ? HitScore.IDENTITY : HitScore.choose(options.scores, options.threshold);
    } catch (IllegalArgumentException e) {
      throw source.error(0, String.valueOf(e.getMessage()));
    }
    if (layout.column(wanted) < 0 && options.asksForScores()) {
      throw source.error(
          0,
          "these hits have no " + wanted.title() + "; --scores or --columns chooses another score");
    }
    return layout.column(wanted);
  }

  private int chosenColumn(List<String> columns) {
    for (int i = 0; i < columns.size(); i++) {
      int column = layout.column(columns.get(i));
      boolean end = column == layout.query() || column == layout.subject();
      if (column < 0) {
        throw source.error(
            0,
            "there is no column "
                + Messages.quote(columns.get(i))
                + " among "
                + Messages.list(layout.names()));
      }
      if (end != (i < 2) || (i == 1 && column == layout.column(columns.get(0)))) {
        throw source.error(0, "--columns must name the query, the subject and then a score");
      }
    }
    return columns.size() > 2 ? layout.column(columns.get(2)) : -1;
  }

  private @Nullable HitScore scoreIn(int column) {
    for (HitScore known : HitScore.values()) {
      if (column >= 0 && layout.column(known) == column) {
        return known;
      }
    }
    return null;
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
    return ParsedGraph.of(labels, pairs.list).withColumn(scoreColumn());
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
    double weight = scores < 0 || u == v ? PairList.NO_WEIGHT : fields.weight(scores);
    if (weight < 0 && kind == ScoreKind.EVALUE) {
      throw fields.expected("an e-value, which is never negative", scores);
    }
    pairs.add(u, v, weight, lines.number);
  }

  /** A loop keeps the vertex's place in the order of appearance. */
  private void addVertex(int code) {
    pairs.add(code, code, PairList.NO_WEIGHT, lines.number);
  }

  private @Nullable ScoreColumn scoreColumn() {
    if (score == null) {
      return null;
    }
    String others =
        switch (score) {
          case IDENTITY ->
              "--scores evalue or --scores similarity, for the bit score, chooses another";
          case EVALUE -> "--scores similarity takes the bit score";
          case BIT_SCORE -> "--scores evalue takes the e-value";
        };
    String note =
        ("a hit table: the threshold applies to the "
                + score.title()
                + " in column "
                + (scores + 1))
            + ("; "
                + (source.options.columns.isEmpty()
                    ? others
                    : "--columns and --scores choose another"));
    return new ScoreColumn(score.kind(), score.missing(), note);
  }
}
