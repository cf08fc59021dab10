package io.fedit.fpt;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import java.util.ArrayList;
import java.util.List;

/** Finds rows that hold for all free graphs, but not for the point of a relaxation. */
interface Separator {
  /** Adds violated rows to the pool. It need not find all. */
  void separate();

  /** Returns the separators that are valid for the node's family. */
  static List<Separator> of(SearchNode node, Relaxation relaxation) {
    Family family = node.problem().family();
    boolean cluster = forbidsPath(family, 3, false);
    boolean quasiThreshold =
        !cluster && forbidsPath(family, 4, false) && forbidsPath(family, 4, true);
    List<Separator> separators = new ArrayList<>();
    if (quasiThreshold) {
      separators.add(new PathSeparator(relaxation));
    }
    for (Pattern pattern : family.patterns()) {
      if (!(quasiThreshold && PathSeparator.covers(pattern))) {
        separators.add(new PatternSeparator(node, relaxation, new Shape(family, pattern)));
      }
    }
    if (cluster || quasiThreshold) {
      separators.add(new StarSeparator(relaxation, quasiThreshold));
    }
    return separators;
  }

  private static boolean forbidsPath(Family family, int size, boolean closed) {
    GraphBuilder path = Graph.builder(size);
    for (int v = closed ? 0 : 1; v < size; v++) {
      path.addEdge(v, (v + size - 1) % size);
    }
    return Subgraphs.find(path.build(), family).isPresent();
  }
}
