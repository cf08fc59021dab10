package io.fedit.editing.internal.related;

import io.fedit.editing.Editor;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;

/** A stricter or wider family, with its fast heuristic. */
record Relative(Family family, Editor editor) {
  /** Starts on editing the instance to this family, with the run's mode and limits. */
  Run start(Run run, Instance instance) {
    return run.on(Problem.of(instance, family).withMode(run.problem().mode()));
  }
}
