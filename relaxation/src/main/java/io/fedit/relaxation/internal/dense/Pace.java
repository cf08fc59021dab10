package io.fedit.relaxation.internal.dense;

import io.fedit.listing.Families;

/** Watches the rounds at one node, and tells when branching promises more than another round. */
public final class Pace {
  /** The rounds that the bound is given to follow an estimate above the ceiling. */
  private static final int GRACE = 20;

  // The gain is measured over a window of rounds. The rounds go on while that gain, repeated as
  // many times as the patience says, would prune the node.
  private static final int NODE_WINDOW = 3;
  private static final double NODE_PATIENCE = 15;
  private static final int ROOT_WINDOW = 12;
  private static final double ROOT_PATIENCE = 50;

  /** The cluster rows nearly always close the gap in the end, while one pair decides little. */
  private static final double CLUSTER_PATIENCE = 100;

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
  public static Pace opening() {
    return new Pace(3, 2, 30, true);
  }

  /** What the root gains, every node gains, and its bound is the first that the user sees. */
  public static Pace root(Model model) {
    double patience = model.family().implies(Families.cluster()) ? CLUSTER_PATIENCE : ROOT_PATIENCE;
    return new Pace(ROOT_WINDOW, patience, 1000, true);
  }

  public static Pace node() {
    return new Pace(NODE_WINDOW, NODE_PATIENCE, 100, false);
  }

  /** Takes note of a round, and returns whether the ceiling is in reach at the recent pace. */
  public boolean isWorthMore(Relaxation relaxation) {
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
