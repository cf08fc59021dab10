package io.fedit.ilp;

import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Tells which rows carry over from one family to another. */
final class Implications {
  private Implications() {}

  /** Returns whether all free graphs are cluster graphs. */
  static boolean isWithinCluster(Family family) {
    return excludes(family, Families.cluster().patterns());
  }

  /** Returns whether all free graphs are quasi-threshold, and the cluster rows do not apply. */
  static boolean needsSkeletonRows(Family family) {
    return excludes(family, Families.quasiThreshold().patterns()) && !isWithinCluster(family);
  }

  /** Returns whether the built-in separators describe the family without the general rows. */
  static boolean hasOwnRows(Family family) {
    return family.forbidsSameAs(Families.quasiThreshold())
        || family.forbidsSameAs(Families.cluster());
  }

  /** Returns whether every graph that is free of the family is free of these patterns too. */
  private static boolean excludes(Family family, List<Pattern> patterns) {
    List<Pattern> both = new ArrayList<>(family.patterns());
    both.addAll(patterns);
    return family.forbidsSameAs(Family.of(family.name(), both));
  }
}
