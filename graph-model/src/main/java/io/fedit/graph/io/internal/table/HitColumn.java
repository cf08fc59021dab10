package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.scores.HitScore;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The column of a hit table that the options choose for the scores. */
public final class HitColumn {
  /** Its place from 0, or -1 if there are no scores. */
  public final int place;

  public final ScoreKind kind;

  /** What joins the hits of a pair. */
  public final MergeRule merge;

  private final HitLayout layout;
  private final Source source;
  private final @Nullable HitScore score;

  public HitColumn(HitLayout layout, Source source) {
    this.layout = layout;
    this.source = source;
    ReadSettings options = source.options;
    if (layout.query() < 0 || layout.subject() < 0) {
      throw source.error(0, "the hits lack a query or a subject; use --format tsv and --columns");
    }
    place = options.columns.isEmpty() ? usualColumn() : chosenColumn(options.columns);
    score = scoreIn(place);
    kind =
        options.scores != null
            ? options.scores
            : score != null ? score.kind() : ScoreKind.SIMILARITY;
    MergeRule best = kind == ScoreKind.SIMILARITY ? MergeRule.MAX : MergeRule.MIN;
    merge = Objects.requireNonNullElse(options.merge, best);
    if (merge != best && place >= 0) {
      source.note("with this --merge a pair does not take its best hit; without it, it does");
    }
  }

  /** Returns what the column's place says about its scores, if anything. */
  public @Nullable ScoreColumn meaning() {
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
        ("a hit table: the threshold applies to the " + score.title() + " in column " + (place + 1))
            + ("; "
                + (source.options.columns.isEmpty()
                    ? others
                    : "--columns and --scores choose another"));
    return new ScoreColumn(score.kind(), score.missing(), note);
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
}
