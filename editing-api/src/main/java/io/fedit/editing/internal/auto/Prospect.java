package io.fedit.editing.internal.auto;

/**
 * Judges whether an exact editor will close its gap in the time left, or whether that time is
 * better spent on the solution. Thread-safe.
 */
final class Prospect {
  /** The pace of the gap is measured over this share of the turn. */
  private static final double INTERVAL = 0.15;

  private static final double EARLIEST_VERDICT = 0.4;

  private double checkedAt;
  private double checkedGap = 1;
  private boolean hopeless;

  /**
   * Takes the share of the turn that is used, and the gap as a share of the best cost. It gives up,
   * for good, if the gap is wide and three times its latest pace would not close it. Wide is 8%
   * halfway and 1% near the end, since a search tree can close a small gap all at once.
   */
  synchronized boolean isHopeless(double used, double gap) {
    if (!hopeless && used >= checkedAt + INTERVAL) {
      double left = 1 - used;
      double pace = (checkedGap - gap) / (used - checkedAt);
      hopeless =
          used >= EARLIEST_VERDICT && gap > 0.3 * left * left + 0.005 && gap > 3 * pace * left;
      checkedAt = used;
      checkedGap = gap;
    }
    return hopeless;
  }
}
