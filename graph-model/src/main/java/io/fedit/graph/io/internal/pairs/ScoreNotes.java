package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;

/** Tells the user what became of the weights, and where that is hardly what was meant. */
final class ScoreNotes {
  /** An insertion cost that is off by this factor changes the solution noticeably. */
  private static final double FAR_OFF = 5;

  /** Similarities are rarely cut this close to zero, and e-values usually are. */
  private static final double EVALUE_LIKE = 1e-3;

  private final Source source;
  private final Set<String> said = new HashSet<>();

  ScoreNotes(Source source) {
    this.source = source;
  }

  static String plural(ScoreKind kind) {
    return switch (kind) {
      case SIMILARITY -> "similarities";
      case DISTANCE -> "distances";
      case EVALUE -> "e-values";
    };
  }

  /** Says each note once, however many thresholds are tried. */
  void say(String note) {
    if (said.add(note)) {
      source.note(note);
    }
  }

  void weightsIgnored(ScoreKind kind) {
    say(
        kind == ScoreKind.SIMILARITY
            ? "no weight is negative, so the weights are ignored; --weighted makes them deletion"
                + " costs, --threshold similarities"
            : "without --threshold the " + plural(kind) + " are ignored, and each pair is an edge");
  }

  void allAreEdges(ScoreRule rule) {
    String none =
        switch (rule.kind()) {
          case SIMILARITY -> "no similarity is below ";
          case DISTANCE -> "no distance is above ";
          case EVALUE -> "no e-value is above ";
        };
    say(none + rule.threshold() + ", so each is an edge; see --threshold");
  }

  void roundedAway(int count, int pairCount, ScoreRule rule) {
    say(
        ("warning: the costs of " + count + " of " + Messages.count(pairCount, "pair"))
            + " round to 0, so editing those is free; use a finer --cost-scale such as 1000000000"
            + (rule.kind() == ScoreKind.EVALUE ? "" : ", or for e-values --scores evalue"));
  }

  void freeEdit(String flag) {
    say(
        ("warning: the cost that " + flag + " gives rounds to 0, so such edits are free;")
            + " choose another value, or a finer --cost-scale");
  }

  void doubtThreshold(ScoreRule rule, double lowest, boolean kindIsGuessed) {
    double threshold = rule.threshold().doubleValue();
    if (kindIsGuessed && threshold > 0 && threshold <= EVALUE_LIKE && lowest >= 0) {
      say(
          "took the weights for similarities, so high ones are edges; for e-values use --scores evalue");
    }
  }

  /** Names the missing score to use if the cost that it gives is far from the default of 1. */
  void doubtInsertion(ScoreRule rule, double lowest, double highest) {
    if (rule.missing() != null || rule.kind() == ScoreKind.EVALUE) {
      return;
    }
    double threshold = rule.threshold().doubleValue();
    double worst = rule.kind() == ScoreKind.SIMILARITY ? Math.min(0, lowest) : highest;
    if (rule.kind() == ScoreKind.DISTANCE && worst <= threshold) {
      // Only near pairs are listed, so the others are taken to be as far beyond as 0 is within.
      worst = 2 * threshold;
    }
    double cost = Math.abs(worst - threshold);
    if (!rule.isEdge(worst) && (cost >= FAR_OFF || cost <= 1 / FAR_OFF)) {
      say(
          ("inserting a pair that is not listed costs 1, which is far too "
                  + (cost > 1 ? "cheap" : "dear"))
              + (" beside these "
                  + plural(rule.kind())
                  + "; give such pairs a score, as with --missing ")
              + BigDecimal.valueOf(worst).stripTrailingZeros().toPlainString());
    }
  }
}
