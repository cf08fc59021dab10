package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Option;
import io.fedit.editing.Run;
import java.util.OptionalInt;

/** The options that both editors have for their {@link Annealing}. */
public record AnnealingOptions(Option<Integer> rounds, Option<Double> temperature) {
  public static AnnealingOptions of(String editor) {
    return new AnnealingOptions(
        Option.integer(
            editor + ".anneal-rounds",
            0,
            0,
            "Rounds of annealing. Unless set, it fills the time limit or, with none, is quick."),
        Option.decimal(
            editor + ".temperature",
            0,
            "First temperature, in typical edit costs; 0 chooses it by density."));
  }

  public OptionalInt rounds(Run run, SignedGraph graph) {
    return run.isSet(rounds)
        ? OptionalInt.of(run.option(rounds))
        : Annealing.defaultRounds(run, graph);
  }

  public void anneal(Run run, Workspace workspace, Solution start, Mover.Factory movers) {
    new Annealing(run, workspace.graph, movers)
        .improve(
            start, rounds(run, workspace.graph), run.option(temperature), workspace::offerIfBetter);
  }
}
