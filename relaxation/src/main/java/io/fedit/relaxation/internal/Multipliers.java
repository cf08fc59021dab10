package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** A copy of the multipliers that prove a bound, kept until a certificate needs them. */
public final class Multipliers {
  final List<Derivation> rows = new ArrayList<>();
  final LongArrayList ticks = new LongArrayList();

  /** Adds the rows that have a multiplier of a tick or more. */
  public Multipliers add(Rows more) {
    for (int row = 0; row < more.size; row++) {
      if (more.multiplier[row] >= 1) {
        rows.add(more.derivation(row));
        ticks.add((long) more.multiplier[row]);
      }
    }
    return this;
  }
}
