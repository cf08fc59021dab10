package io.fedit.relaxation.internal;

/**
 * Shares the work among the costly separators. Which of their rows pay differs from graph to graph,
 * so each gets a share that grows with its share of the multipliers.
 */
public final class WorkShares {
  private static final double LEAST_SHARE = 0.04;
  private static final double MOST_SHARE = 0.5;
  private static final double SHARE_PER_USE = 3;

  private WorkShares() {}

  /** Returns for each {@link Rows#source} its steps for each step of the other work. */
  public static double[] of(Rows rows, int sources) {
    double[] share = new double[sources];
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < rows.size; i++) {
      share[rows.source(i)] += rows.multiplier[i];
      total += rows.multiplier[i];
    }
    for (int i = 0; i < sources; i++) {
      share[i] = Math.min(MOST_SHARE, LEAST_SHARE + SHARE_PER_USE * share[i] / total);
    }
    return share;
  }
}
