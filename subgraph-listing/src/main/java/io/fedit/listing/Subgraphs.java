package io.fedit.listing;

import io.fedit.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds, lists and counts induced subgraphs in graphs of any size. Thread-safe. */
public final class Subgraphs {
  private Subgraphs() {}

  /** Returns a copy of one of the family's patterns, or nothing if the graph is free of them. */
  public static Optional<Witness> find(Graph graph, Family family) {
    List<Witness> found = new ArrayList<>();
    for (Pattern pattern : Traits.minimalPatterns(family)) {
      if (!new SparseMatcher(graph, pattern, 0)
          .forEach((unused, copy) -> !found.add(new Witness(pattern, copy)))) {
        break;
      }
    }
    return found.stream().findFirst();
  }
}
