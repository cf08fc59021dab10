package io.fedit.listing;

import io.fedit.listing.internal.pattern.PatternFamily;
import io.fedit.listing.internal.pattern.Traits;
import io.fedit.listing.internal.recognition.Recognizers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A finite set of patterns that must not occur as induced subgraphs. A name and the patterns are
 * all it takes; what editors need to know is derived from them. Implementations are thread-safe.
 */
public interface Family {
  /**
   * Returns the family of these patterns. Of isomorphic ones the first is kept.
   *
   * @throws IllegalArgumentException if there is no pattern
   */
  static Family of(String name, Pattern... patterns) {
    return of(name, List.of(patterns));
  }

  /** Like {@link #of(String, Pattern...)}. */
  static Family of(String name, List<Pattern> patterns) {
    return new PatternFamily(name, "", patterns);
  }

  String name();

  /** Returns the patterns: at least one, and no two isomorphic. */
  List<Pattern> patterns();

  /** Returns one line on the graphs that are free of this family. */
  default String description() {
    return patterns().stream()
        .map(Pattern::name)
        .collect(Collectors.joining(", ", "graphs with no induced ", ""));
  }

  /**
   * Returns whether every graph that is free of this family is free of the other: cluster implies
   * quasi-threshold. A solution for this family then solves the other, and a lower bound for the
   * other holds for this one.
   */
  default boolean implies(Family other) {
    return other.patterns().stream().allMatch(pattern -> Traits.excludes(this, pattern));
  }

  /** Returns whether exactly the same graphs are free of this family and of the other. */
  default boolean forbidsSameAs(Family other) {
    return implies(other) && other.implies(this);
  }

  /**
   * Returns whether a graph is free as soon as its components are, so that they can be edited one
   * by one. This is false for 2K2.
   */
  default boolean hasIndependentComponents() {
    return Traits.minimalPatterns(this).stream().allMatch(Pattern::isConnected);
  }

  /**
   * Returns whether a free graph stays free when a vertex gets an adjacent twin. Adjacent twins
   * with equal costs are then edited alike in some optimal solution, and may be merged.
   */
  default boolean canMergeTrueTwins() {
    return Traits.mostTwins(this, true) == 1;
  }

  /** Like {@link #canMergeTrueTwins}, for twins that are not adjacent. */
  default boolean canMergeFalseTwins() {
    return Traits.mostTwins(this, false) == 1;
  }

  /**
   * Returns whether a free graph stays free when it gets a vertex adjacent to all others. Such a
   * vertex then needs no edit, whatever the costs.
   */
  default boolean canDropUniversalVertices() {
    return Traits.minimalPatterns(this).stream().noneMatch(Traits::hasUniversalVertex);
  }

  /**
   * Returns two vertices of the pattern whose pair need not be branched on: editing it alone leaves
   * a forbidden subgraph on the same vertices, so every solution edits another pair of the copy.
   * For {C4, P4} these are the vertices 0 and 3.
   */
  default Optional<int[]> sparePair(Pattern pattern) {
    return SparePairs.find(this, pattern);
  }

  /**
   * Returns a fast test for freeness, if one is known. By default there is one for every family
   * that forbids the same as a built-in one.
   */
  default Optional<Recognizer> recognizer() {
    return Recognizers.of(this);
  }
}
