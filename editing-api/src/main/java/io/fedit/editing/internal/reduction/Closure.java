package io.fedit.editing.internal.reduction;

import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.stream.IntStream;

/** The operations that keep a graph free of a family. Each one allows a reduction. */
record Closure(
    boolean disjointUnion,
    boolean universalVertex,
    boolean isolatedVertex,
    boolean trueTwin,
    boolean falseTwin) {

  static Closure of(Family family) {
    return new Closure(
        family.hasIndependentComponents(),
        family.canDropUniversalVertices(),
        family.patterns().stream().noneMatch(Closure::hasIsolatedVertex),
        family.canMergeTrueTwins(),
        family.canMergeFalseTwins());
  }

  Closure withoutTwins() {
    return new Closure(disjointUnion, universalVertex, isolatedVertex, false, false);
  }

  private static boolean hasIsolatedVertex(Pattern pattern) {
    return IntStream.range(0, pattern.size())
        .anyMatch(v -> IntStream.range(0, pattern.size()).noneMatch(u -> pattern.hasEdge(u, v)));
  }
}
