package io.fedit.editing.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a sweep chooses. Neither rule takes the highest modularity itself: near its top, modularity
 * is flat and gains a little by merging groups that are distinct (Fortunato and Barthélemy 2007).
 */
enum Rule {
  /**
   * The map equation does not merge small groups so. By itself, though, it prefers one community
   * for all where the groups are faint, which the demand on modularity rules out.
   */
  SHORTEST_CODE(
      0.1,
      "the shortest code (map equation) among the values within 10% of the highest modularity"),

  /**
   * For e-values. Significant hits seldom join unrelated sequences, so communities should keep
   * nearly all of them inside, however sparse that makes them.
   */
  FINEST_AT_THE_TOP(
      0.01, "the finest value within 1% of the highest modularity on the significant hits");

  private final double tolerance;
  private final String phrase;

  Rule(double tolerance, String phrase) {
    this.tolerance = tolerance;
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }

  /** Takes steps from the finest to the coarsest. Of equally good ones, the finest wins. */
  SweepStep choose(List<SweepStep> steps, double highestModularity) {
    double enough = highestModularity - tolerance * Math.abs(highestModularity);
    Stream<SweepStep> near = steps.stream().filter(step -> SweepResult.score(step) >= enough);
    Optional<SweepStep> best =
        this == SHORTEST_CODE
            ? near.min(Comparator.comparingDouble(step -> step.codeLength().orElse(0)))
            : near.findFirst();
    return best.orElse(steps.get(0));
  }
}
