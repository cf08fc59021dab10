package io.fedit.fpt;

import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.fpt.internal.problem.Shape;
import java.util.ArrayList;
import java.util.List;

/** Finds rows that hold for all free graphs, but not for the point of a relaxation. */
interface Separator {
  /** Adds violated rows to the pool. It need not find all. */
  void separate();

  /** Returns the separators that are valid for the node's family. */
  static List<Separator> of(SearchNode node, Relaxation relaxation) {
    FamilyFacts facts = FamilyFacts.of(node.problem().family());
    List<Separator> separators = new ArrayList<>();
    for (Shape shape : facts.shapes) {
      separators.add(
          facts.onlyQuasiThreshold && PathSeparator.covers(shape)
              ? new PathSeparator(relaxation)
              : new PatternSeparator(node, relaxation, shape));
    }
    if (facts.onlyQuasiThreshold) {
      separators.add(new StarSeparator(relaxation, !facts.onlyClusters));
    }
    return separators;
  }
}
