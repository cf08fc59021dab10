package io.fedit.fpt.internal.problem;

import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the editors derive from a family's patterns, once for all kernels. Immutable. */
public final class FamilyFacts {

  private static volatile @Nullable FamilyFacts latest;

  private final Family family;

  /** For each pattern, the two vertices of each pair of a conflict in turn. Do not modify it. */
  public final int[][] conflictEnds;

  // Whether all graphs of this kind are free.
  public final boolean allSplit;
  public final boolean allThreshold;

  // Whether a free graph stays free with this added.
  public final boolean components;
  public final boolean isolatedVertices;
  public final boolean trueTwins;
  public final boolean falseTwins;

  private FamilyFacts(Family family) {
    this.family = family;
    conflictEnds =
        family.patterns().stream().map(p -> conflictEnds(family, p)).toArray(int[][]::new);
    components = family.hasIndependentComponents();
    allSplit = Families.split().implies(family);
    allThreshold = Families.threshold().implies(family);
    isolatedVertices = family.patterns().stream().allMatch(p -> degrees(p).allMatch(d -> d > 0));
    trueTwins = family.canMergeTrueTwins();
    falseTwins = family.canMergeFalseTwins();
  }

  public static FamilyFacts of(Family family) {
    FamilyFacts facts = latest;
    if (facts == null || !facts.family.equals(family)) {
      facts = new FamilyFacts(family);
      latest = facts;
    }
    return facts;
  }

  public static IntStream degrees(Pattern pattern) {
    return IntStream.range(0, pattern.size())
        .map(
            v ->
                (int)
                    IntStream.range(0, pattern.size()).filter(u -> pattern.hasEdge(u, v)).count());
  }

  /** Leaves out the spare pair, whose edit would only lead to another forbidden subgraph. */
  private static int[] conflictEnds(Family family, Pattern pattern) {
    int[] spare = family.sparePair(pattern).orElse(new int[2]);
    IntArrayList ends = new IntArrayList();
    for (int j = 0; j < pattern.size(); j++) {
      for (int i = 0; i < j; i++) {
        if (i != Math.min(spare[0], spare[1]) || j != Math.max(spare[0], spare[1])) {
          ends.add(i);
          ends.add(j);
        }
      }
    }
    return ends.toIntArray();
  }
}
