package io.fedit.ilp.internal.tree;

import io.fedit.editing.Run;
import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.Relaxation;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Splits a node on a fractional variable. One for each thread. */
public final class Brancher {
  /** How the variable is chosen. */
  public enum Rule {
    /** Probes a few variables of high load or high pseudo-cost with short solves. */
    STRONG,
    /** The distance from a whole value, times the multipliers of the variable's rows. */
    LOAD,
    /** The distance from a whole value. */
    FRACTIONAL
  }

  private static final int KNOWN_PROBES = 2;
  private static final int NEW_PROBES = 2;
  private static final int ROUNDS_PER_PROBE = 2;
  private static final double MIN_DISTANCE = 0.05;
  private static final double INVERSION_WEIGHT = 3;

  /** Until this many pseudo-costs are known, which is near the root, more variables are probed. */
  private static final int FEW = 20;

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(candidate -> -candidate.promise);

  private final Relaxation relaxation;
  private final Columns columns;
  private final Run run;
  private final Rule rule;

  /** For each fixing that was probed, what it added to the estimate for each unit of distance. */
  private final Int2DoubleOpenHashMap pseudoCosts = new Int2DoubleOpenHashMap();

  private record Candidate(int variable, double value, double promise) {}

  Brancher(Relaxation relaxation, Run run, Rule rule) {
    this.relaxation = relaxation;
    this.columns = relaxation.columns;
    this.run = run;
    this.rule = rule;
  }

  /**
   * Returns the children that may hold a better solution, the more promising first, or nothing if
   * no edge is fractional. In the first case the relaxation may have left the node.
   */
  Optional<List<Node>> split(long bound) {
    List<Candidate> candidates = candidates();
    if (candidates.stream().noneMatch(candidate -> Variables.isEdge(candidate.variable))) {
      return Optional.empty();
    }
    Candidate first = candidates.get(0);
    return Optional.of(
        rule == Rule.STRONG
            ? probe(candidates, bound)
            : Node.children(relaxation.save(), first.variable, first.value > 0.5, bound));
  }

  private List<Node> probe(List<Candidate> candidates, long bound) {
    DualAscent.Saved state = relaxation.save();
    double base = relaxation.estimate();
    double gap =
        Math.max((double) relaxation.ceiling() - base, 0.1 * relaxation.model.typicalCost());
    List<Node> best = List.of();
    double bestScore = 0;
    for (Candidate candidate : shortlist(candidates, gap)) {
      double[] gain = new double[2];
      List<Node> children = new ArrayList<>();
      for (int value = 0; value < 2; value++) {
        int fixing = Variables.fixing(candidate.variable, value == 1);
        relaxation.enter(state, fixing);
        for (int i = 0; i < ROUNDS_PER_PROBE && !relaxation.isPruned() && !run.shouldStop(); i++) {
          relaxation.round(false);
        }
        gain[value] = Math.max(0, relaxation.estimate() - base);
        double rate = gain[value] / Math.abs(value - candidate.value);
        pseudoCosts.put(fixing, (rate + pseudoCosts.getOrDefault(fixing, rate)) / 2);
        if (!relaxation.isPruned()) {
          Node child = new Node(state, fixing, Math.max(bound, relaxation.bound()));
          children.add(gain[value] < gain[0] ? 0 : children.size(), child);
        }
      }
      if (children.size() < 2 || run.shouldStop()) {
        return children;
      }
      double score = score(gain[0], gain[1], gap);
      if (best.isEmpty() || score > bestScore) {
        bestScore = score;
        best = children;
      }
    }
    return best;
  }

  /** Returns the best by pseudo-cost of those probed before, and the first few of the others. */
  private List<Candidate> shortlist(List<Candidate> candidates, double gap) {
    List<Candidate> known = new ArrayList<>();
    List<Candidate> shortlist = new ArrayList<>();
    for (Candidate c : candidates) {
      if (pseudoCosts.containsKey(Variables.fixing(c.variable, true))) {
        double down = c.value * pseudoCosts.get(Variables.fixing(c.variable, false));
        double up = (1 - c.value) * pseudoCosts.get(Variables.fixing(c.variable, true));
        known.add(new Candidate(c.variable, c.value, score(down, up, gap)));
      } else if (shortlist.size() < NEW_PROBES * (pseudoCosts.size() < FEW ? 3 : 1)) {
        shortlist.add(c);
      }
    }
    known.sort(BEST_FIRST);
    shortlist.addAll(0, known.subList(0, Math.min(KNOWN_PROBES, known.size())));
    return shortlist;
  }

  /** The product rule. A gain beyond the gap prunes the child no better. */
  private static double score(double down, double up, double gap) {
    return (Math.min(down, gap) + 1e-3 * gap) * (Math.min(up, gap) + 1e-3 * gap);
  }

  private List<Candidate> candidates() {
    Rows rows = relaxation.rows();
    double[] load = new double[columns.size];
    for (int i = 0; i < rows.size; i++) {
      for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
        load[rows.column[k]] += rows.multiplier[i] * Math.abs(rows.coefficient[k]);
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int j = 0; j < columns.size; j++) {
      int variable = columns.variable[j];
      boolean isEdge = Variables.isEdge(variable);
      double value = isEdge ? columns.edgeValue(j) : Columns.clip(columns.unclipped[j]);
      double distance = Math.min(value, (isEdge ? 1 : columns.edgeValue(j)) - value);
      if (distance > MIN_DISTANCE && !columns.isFixed(variable)) {
        double weight = rule == Rule.FRACTIONAL ? 1 : load[j] * (isEdge ? 1 : INVERSION_WEIGHT);
        candidates.add(new Candidate(variable, value, distance * weight));
      }
    }
    candidates.sort(BEST_FIRST);
    return candidates;
  }
}
