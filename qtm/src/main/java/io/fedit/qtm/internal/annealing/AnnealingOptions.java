package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Option;
import io.fedit.editing.Run;
import java.util.OptionalInt;

/** The options that each mover has for its {@link Annealing}. */
public record AnnealingOptions(Option<Integer> rounds, Option<Double> temperature) {
  /** With less effort, a graph that is too large for rounds gets no sweeps either. */
  private static final double LEAST_EFFORT = 0.5;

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

  /** Returns whether the graph is too large for the usual quick search, which was asked for. */
  public boolean onlySweeps(Run run, SignedGraph graph) {
    return !run.isSet(rounds)
        && run.effort().orElse(1) >= LEAST_EFFORT
        && rounds(run, graph).equals(OptionalInt.of(0));
  }

  /** Returns the temperature that the user has set, in typical costs, or 0. */
  public double temperature(Run run) {
    return run.option(temperature);
  }

  /** Returns the annealing that these options ask for. */
  public Annealing on(Run run, Workspace workspace, Mover.Factory movers, Schedule schedule) {
    return new Annealing(
        run,
        workspace,
        movers,
        schedule,
        rounds(run, workspace.graph),
        onlySweeps(run, workspace.graph),
        temperature(run));
  }
}
