package io.fedit.ilp.internal.tree;

import io.fedit.editing.Run;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.MatrixColumns;
import io.fedit.relaxation.internal.dense.Relaxation;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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
  private final MatrixColumns columns;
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
            ? probe(candidates, new Fork(relaxation, bound))
            : new Fork(relaxation, bound).split(first.variable, first.value > 0.5));
  }

  private List<Node> probe(List<Candidate> candidates, Fork fork) {
    double base = relaxation.estimate();
    double gap =
        Math.max((double) relaxation.ceiling() - base, 0.1 * relaxation.model.typicalCost());
    Supplier<List<Node>> best = () -> fork.split(candidates.get(0).variable, true);
    double bestScore = -1;
    for (Candidate candidate : shortlist(candidates, gap)) {
      double[] gain = new double[2];
      long[] bounds = new long[2];
      for (int value = 0; value < 2; value++) {
        Node child = fork.trial(candidate.variable, value == 1);
        child.enter(relaxation);
        for (int i = 0; i < ROUNDS_PER_PROBE && !relaxation.isPruned() && !run.shouldStop(); i++) {
          relaxation.round(false);
        }
        gain[value] = Math.max(0, relaxation.estimate() - base);
        bounds[value] = relaxation.bound();
        double rate = gain[value] / Math.abs(value - candidate.value);
        pseudoCosts.put(
            child.fixing(), (rate + pseudoCosts.getOrDefault(child.fixing(), rate)) / 2);
        if (relaxation.isPruned()) {
          return fork.splitOffPruned(candidate.variable, value == 1, bounds);
        }
      }
      double score = score(gain[0], gain[1], gap);
      if (score > bestScore) {
        bestScore = score;
        best = () -> fork.split(candidate.variable, gain[1] < gain[0], bounds);
      }
      if (run.shouldStop()) {
        break;
      }
    }
    return best.get();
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
    double[] load = relaxation.loads();
    List<Candidate> candidates = new ArrayList<>();
    for (int j = 0; j < columns.state.size; j++) {
      int variable = columns.variable[j];
      boolean isEdge = Variables.isEdge(variable);
      double value = isEdge ? columns.edgeValue(j) : columns.state.value(j);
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
