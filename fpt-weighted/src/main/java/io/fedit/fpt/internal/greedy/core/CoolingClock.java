package io.fedit.fpt.internal.greedy.core;

import io.fedit.editing.Run;

/** Tells a cooling how far it must have come, so that it ends cold before the time limit. */
public final class CoolingClock {
  /** The share of the time that a cooling may use; the rest is for handing in its result. */
  private static final double USABLE = 0.95;

  private final Run run;
  private final double nanos;

  public CoolingClock(Run run) {
    this.run = run;
    this.nanos = nanosLeft();
  }

  /** Returns a share from 0 to a little over 1, which stays 0 if there is no limit. */
  public double usedShare() {
    return (1 - nanosLeft() / nanos) / USABLE;
  }

  private double nanosLeft() {
    return run.remaining().map(left -> (double) left.toNanos()).orElse(0.0) + 1;
  }
}
