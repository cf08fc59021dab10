package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Neighbourhoods as plain sets, for oracles that follow the definitions. */
record Sets(Graph graph) {
  Set<Integer> open(int vertex) {
    return new HashSet<>(Arrays.stream(graph.neighbors(vertex)).boxed().toList());
  }

  Set<Integer> closed(int vertex) {
    Set<Integer> set = open(vertex);
    set.add(vertex);
    return set;
  }

  static Set<Integer> common(Set<Integer> one, Set<Integer> other) {
    Set<Integer> both = new HashSet<>(one);
    both.retainAll(other);
    return both;
  }
}
