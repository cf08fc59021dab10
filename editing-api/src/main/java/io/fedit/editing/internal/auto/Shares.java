package io.fedit.editing.internal.auto;

/** Decides the heuristic's share of the time from what it and the exact editor are gaining. */
final class Shares {
  /** While the gap is wide, a cheaper solution is worth this many times a higher bound. */
  private static final double WORTH_OF_SOLUTION = 20;

  private static final double MOST_SHARE = 0.7;

  /** The least share falls from the first to the last value, with each turn that gains nothing. */
  private static final double FIRST_LEAST_SHARE = 0.35;

  private static final double LAST_LEAST_SHARE = 0.08;
  private static final double DECAY = 0.85;

  /** The weight of the latest turn in a rate. */
  private static final double RECENT = 0.5;

  private double solutionRate = Double.NaN;
  private double boundRate = Double.NaN;
  private double leastShare = FIRST_LEAST_SHARE;

  /** Takes note of a turn of the heuristic: by how much it lowered the cost, in how long. */
  void solutionGained(double units, double seconds) {
    solutionRate = blend(solutionRate, units / seconds);
    leastShare = units > 0 ? FIRST_LEAST_SHARE : Math.max(LAST_LEAST_SHARE, DECAY * leastShare);
  }

  /** Takes note of a turn of the exact editor: by how much it narrowed the gap, in how long. */
  void boundGained(double units, double seconds) {
    boundRate = blend(boundRate, units / seconds);
  }

  /**
   * Returns the heuristic's share. Its gains come in rare jumps, so it keeps a least share unless
   * the bound is still rising fast.
   *
   * @param gap from the bound to the cost
   * @param secondsLeft of the whole turn
   */
  double ofHeuristic(double gap, double secondsLeft) {
    double solution = WORTH_OF_SOLUTION * solutionRate;
    double byGain = solution > 0 ? solution / (solution + boundRate) : 0;
    boolean rising = boundRate * secondsLeft > gap / 4;
    return Math.min(MOST_SHARE, Math.max(rising ? LAST_LEAST_SHARE : leastShare, byGain));
  }

  private static double blend(double rate, double latest) {
    return Double.isNaN(rate) ? latest : RECENT * latest + (1 - RECENT) * rate;
  }
}
