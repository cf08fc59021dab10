package io.fedit.spark.internal.job;

import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.format.FormatDetector;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.table.EdgeListLayout;
import io.fedit.graph.io.internal.table.HitColumn;
import io.fedit.graph.io.internal.table.HitLayout;
import io.fedit.graph.io.internal.text.Lines;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the pairs are in a table. The driver lets the library tell this from the first rows.
 *
 * @param column what the name or place of the scores says about them
 * @param merge what joins the hits of a pair, if this is a hit table
 */
record Layout(Syntax syntax, @Nullable ScoreColumn column, @Nullable MergeRule merge) {
  static final int NONE = EdgeListLayout.NONE;

  /**
   * What a task needs to read rows. Columns count from 0.
   *
   * @param score the column of the scores, or {@link #NONE}
   * @param evalues whether they are the e-values of hits, which are never negative
   * @param fewest the fields that a row with a pair has at least
   * @param most the fields that it has at most
   * @param headings the lines of title and header, which each file may repeat
   * @param hashtags whether labels start with #, so that a line which does so is no comment
   */
  record Syntax(
      boolean hits,
      byte separator,
      int source,
      int target,
      int score,
      boolean evalues,
      int fewest,
      int most,
      Set<String> headings,
      boolean hashtags,
      @Nullable String encoding)
      implements Serializable {}

  static Layout of(Lines lines) {
    GraphFormat given = lines.source.options.format;
    GraphFormat format = given != null ? given : FormatDetector.detect(lines);
    if (format == GraphFormat.BLAST) {
      return ofHits(lines);
    }
    if (!FormatDetector.isEdgeList(format)) {
      throw unsuitable(lines);
    }
    return ofEdgeList(lines);
  }

  static Layout ofEdgeList(Lines lines) {
    EdgeListLayout table = new EdgeListLayout(lines);
    Lines first = lines.sample();
    // Both sides of a bipartite KONECT file are numbered from 1.
    boolean bipartite = first.next() && first.text().matches("% *bip\\b.*");
    if (table.dictionaries || table.source == table.target || bipartite) {
      throw unsuitable(lines);
    }

    return new Layout(
        new Syntax(
            false,
            table.separator,
            table.source,
            table.target,
            table.weight,
            false,
            0,
            table.chosen ? Integer.MAX_VALUE : table.width,
            headings(lines, table.lastSkipped, false),
            table.hashtags,
            encoding(lines)),
        table.scoreColumn,
        null);
  }

  private static Layout ofHits(Lines lines) {
    HitLayout table = HitLayout.of(lines);
    HitColumn scores = new HitColumn(table, lines.source);
    return new Layout(
        new Syntax(
            true,
            table.separator(),
            table.query(),
            table.subject(),
            scores.place,
            scores.kind == ScoreKind.EVALUE,
            table.names().size(),
            Integer.MAX_VALUE,
            headings(lines, table.lastTitle(), !table.header().isEmpty()),
            false,
            encoding(lines)),
        scores.meaning(),
        scores.merge);
  }

  /** Returns the lines up to the one with this number, and perhaps the row below them. */
  private static Set<String> headings(Lines lines, long last, boolean andNextRow) {
    Set<String> headings = new HashSet<>();
    Lines top = lines.sample();
    while (top.number < last && top.next()) {
      headings.add(top.text());
    }
    if (andNextRow && top.nextContent()) {
      headings.add(top.text());
    }
    return headings;
  }

  private static @Nullable String encoding(Lines lines) {
    Charset given = lines.source.options.encoding;
    return given == null ? null : given.name();
  }

  private static RuntimeException unsuitable(Lines lines) {
    return lines.source.error(
        0, "Spark reads only Parquet, plain edge lists and hit tables; 'fedit convert' writes CSV");
  }
}
