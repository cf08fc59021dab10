package io.fedit.qtm.internal.skeleton;

import io.fedit.editing.EditMode;
import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.qtm.internal.annealing.AnnealingOptions;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.Rounds;
import io.fedit.qtm.internal.annealing.Schedule;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Workspace;
import io.fedit.qtm.internal.bounds.DegreeOrder;
import io.fedit.qtm.internal.bounds.PairPacking;
import io.fedit.qtm.internal.bounds.VertexPacking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The Quasi-Threshold Mover (Brandes, Hamann, Strasser and Wagner 2015; Häuser 2020): a start, a
 * lower bound, plain rounds of {@link LocalMove}s, and then {@code Annealing}.
 */
public final class QtmEditor implements Editor {
  enum Start {
    TRIANGLES,
    TRIVIAL,
    INSERT_RANDOM,
    INSERT_ASCENDING,
    INSERT_DESCENDING
  }

  private static final Option<Start> START =
      Option.choice(
          "qtm.start",
          Start.TRIANGLES,
          "The first skeleton. Unless set, a given solution comes first.");
  private static final Option<Integer> ROUNDS =
      Option.integer("qtm.rounds", 4, 0, "Plain rounds. If set, no annealing follows.");
  private static final Option<Integer> PLATEAU =
      Option.integer(
          "qtm.plateau",
          5,
          1,
          "Plain rounds without a gain that end them. If set, no annealing follows.");
  private static final Option<Boolean> RANDOM_TIES =
      Option.flag("qtm.random-ties", true, "Choose uniformly among equally good places.");
  private static final Option<Boolean> SORT_PATHS =
      Option.flag(
          "qtm.sort-paths", true, "Reorder simple paths, which makes each plain move optimal.");
  private static final Option<Boolean> BOUND =
      Option.flag("qtm.bound", true, "Compute a lower bound.");
  private static final AnnealingOptions ANNEALING = AnnealingOptions.of("qtm");

  @Override
  public String description() {
    return "Quasi-Threshold Mover with annealing: a near-linear heuristic for any costs.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        START,
        ROUNDS,
        PLATEAU,
        RANDOM_TIES,
        SORT_PATHS,
        BOUND,
        ANNEALING.rounds(),
        ANNEALING.temperature());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.family().forbidsSameAs(Families.quasiThreshold())
        ? Editor.super.objection(problem)
        : Optional.of("it edits to quasi-threshold graphs only");
  }

  @Override
  public int priority(Problem problem) {
    return 90;
  }

  @Override
  public void edit(Run run) {
    SignedGraph weights = SignedGraph.of(run.problem().instance(), run.problem().mode());
    boolean plain = run.isSet(ROUNDS) || run.isSet(PLATEAU);
    boolean anneals =
        (!plain || run.isSet(ANNEALING.rounds()))
            && !ANNEALING.rounds(run, weights).equals(OptionalInt.of(0));
    Noise noise = new Noise(run.seed(), run.option(RANDOM_TIES));
    Workspace workspace = new Workspace(run, weights, startAndBound(run, weights, noise, anneals));
    DynamicForest forest = DynamicForest.of(workspace.start, run.option(SORT_PATHS));
    Mover mover = new LocalMove(workspace.graph, forest, noise);
    new Rounds(workspace.graph, mover, noise, run::shouldStop)
        .descend(
            run.isSet(PLATEAU) && !run.isSet(ROUNDS) ? Integer.MAX_VALUE : run.option(ROUNDS),
            plain ? run.option(PLATEAU) : 1,
            false);
    workspace
        .offerFirst(mover.solution(), Skeleton::of, LocalMove::start)
        .filter(reached -> anneals)
        .ifPresent(
            reached ->
                ANNEALING.on(run, workspace, LocalMove::start, Schedule.SKELETON).improve(reached));
  }

  /** Proves the bounds and returns the start. Both need the triangles, which can then be freed. */
  private static Skeleton startAndBound(
      Run run, SignedGraph weights, Noise noise, boolean anneals) {
    DegreeOrder order = null;
    if (run.option(BOUND) && !run.shouldStop()) {
      order = new DegreeOrder(run.problem());
      run.proveBound(VertexPacking.lowerBound(order, run::shouldStop));
      if (anneals) {
        run.proveBound(PairPacking.lowerBound(order, PairPacking.Shape.P4_OR_C4, run::shouldStop));
      }
    }
    return run.best().isPresent() && !run.isSet(START)
        ? Skeleton.of(run.best().get())
        : start(run, weights, noise, order);
  }

  /** Returns the first skeleton for any problem, which may yet edit fixed pairs. */
  public static Skeleton start(
      Run run, SignedGraph weights, Noise noise, @Nullable DegreeOrder order) {
    Graph graph = run.problem().graph();
    EditMode mode = run.problem().mode();
    Start start = run.option(START);
    if (start == Start.TRIANGLES) {
      if (mode == EditMode.INSERT_AND_DELETE) {
        return TriangleStart.of(order != null ? order : new DegreeOrder(run.problem()));
      }
      // Triangles know nothing of forbidden edits.
      start = mode == EditMode.INSERT_ONLY ? Start.INSERT_ASCENDING : Start.INSERT_DESCENDING;
    }
    if (start == Start.TRIVIAL) {
      return Skeleton.trivial(run.problem());
    }
    int[] vertices = Renumbering.byDescendingDegree(graph);
    if (start == Start.INSERT_ASCENDING) {
      IntArrays.reverse(vertices);
    } else if (start == Start.INSERT_RANDOM) {
      noise.shuffle(vertices, 0, vertices.length);
    }
    if (mode == EditMode.INSERT_ONLY) {
      putFixedNonEdgesFirst(run.problem(), vertices);
    }
    Skeleton inserted =
        InsertionStart.of(weights, vertices, noise, run.option(SORT_PATHS), run::shouldStop);
    return mode == EditMode.INSERT_ONLY && run.shouldStop()
        ? Skeleton.trivial(run.problem())
        : inserted;
  }

  /** Any other vertex can go on top of the skeleton, so it always finds a place that is allowed. */
  private static void putFixedNonEdgesFirst(Problem problem, int[] vertices) {
    Costs costs = problem.instance().costs();
    Graph listed = costs.listedPairs();
    boolean[] fixed = new boolean[vertices.length];
    for (int u = 0; u < listed.vertexCount(); u++) {
      for (int arc = listed.firstArc(u); arc < listed.endArc(u); arc++) {
        fixed[u] |=
            costs.listedCost(arc) == Costs.FORBIDDEN
                && !problem.graph().hasEdge(u, listed.target(arc));
      }
    }
    IntArrays.mergeSort(vertices, (u, v) -> Boolean.compare(fixed[v], fixed[u]));
  }
}
