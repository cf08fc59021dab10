package io.fedit.ilp.internal.tree;

import io.fedit.relaxation.internal.Relaxation;

/** Watches the rounds at one node, and tells when branching promises more than another round. */
final class Pace {
  /** The rounds that the bound is given to follow an estimate above the ceiling. */
  private static final int GRACE = 20;

  private static final int NODE_WINDOW = 3;
  private static final double NODE_PATIENCE = 4;
  private static final int ROOT_WINDOW = 12;

  private final double[] estimates;
  private final double[] bounds;
  private final double patience;
  private final int maxRounds;
  private final boolean waitsForBound;
  private int rounds;
  private int graceUsed;

  private Pace(int window, double patience, int maxRounds, boolean waitsForBound) {
    this.estimates = new double[window];
    this.bounds = new double[window];
    this.patience = patience;
    this.maxRounds = maxRounds;
    this.waitsForBound = waitsForBound;
  }

  /** For the first rounds at the root, which use the cheap rows only. */
  static Pace opening() {
    return new Pace(3, 2, 30, true);
  }

  /** What the root gains, every node gains, and its bound is the first that the user sees. */
  static Pace root(double patience) {
    return new Pace(ROOT_WINDOW, patience, 1000, true);
  }

  static Pace node() {
    return new Pace(NODE_WINDOW, NODE_PATIENCE, 100, false);
  }

  /** Takes note of a round, and returns whether the ceiling is in reach at the recent pace. */
  boolean isWorthMore(Relaxation relaxation) {
    double estimate = relaxation.estimate();
    double bound = (double) relaxation.bound();
    double ceiling = (double) relaxation.ceiling();
    int slot = rounds++ % estimates.length;
    boolean boundGetsThere = bound + patience * (bound - bounds[slot]) > ceiling;
    boolean estimateGetsThere = estimate + patience * (estimate - estimates[slot]) > ceiling;
    estimates[slot] = estimate;
    bounds[slot] = bound;
    if (rounds <= estimates.length || rounds >= maxRounds) {
      return rounds < maxRounds;
    }
    if (estimate > ceiling) {
      return boundGetsThere || graceUsed++ < GRACE;
    }
    return estimateGetsThere || (waitsForBound && boundGetsThere);
  }
}
