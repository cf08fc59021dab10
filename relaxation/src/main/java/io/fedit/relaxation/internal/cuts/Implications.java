package io.fedit.relaxation.internal.cuts;

import io.fedit.listing.Families;
import io.fedit.listing.Family;

/** Tells which rows carry over from one family to another. */
public final class Implications {
  private Implications() {}

  /** Returns whether all free graphs are cluster graphs. */
  public static boolean isWithinCluster(Family family) {
    return family.implies(Families.cluster());
  }

  /** Returns whether all free graphs are quasi-threshold, and the cluster rows do not apply. */
  static boolean needsSkeletonRows(Family family) {
    return family.implies(Families.quasiThreshold()) && !isWithinCluster(family);
  }

  /** Returns whether the built-in separators describe the family without the general rows. */
  public static boolean hasOwnRows(Family family) {
    return family.forbidsSameAs(Families.quasiThreshold())
        || family.forbidsSameAs(Families.cluster());
  }
}
