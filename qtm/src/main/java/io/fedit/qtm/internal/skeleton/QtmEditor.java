package io.fedit.qtm.internal.skeleton;

import io.fedit.editing.EditMode;
import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Parallel;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.qtm.internal.annealing.Annealing;
import io.fedit.qtm.internal.annealing.AnnealingOptions;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.Rounds;
import io.fedit.qtm.internal.annealing.Schedule;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.annealing.Workspace;
import io.fedit.qtm.internal.bounds.DegreeOrder;
import io.fedit.qtm.internal.bounds.PairPacking;
import io.fedit.qtm.internal.bounds.VertexPacking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The Quasi-Threshold Mover (Brandes, Hamann, Strasser and Wagner 2015; Häuser 2020): a {@link
 * FirstPass} of {@link LocalMove}s, a lower bound, and then {@code Annealing}. With the options for
 * plain rounds, it is the algorithm as published.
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
          "The first skeleton. Unless set: a given solution, or else a quicker start than this default if neither qtm.rounds nor qtm.plateau is set.");
  private static final Option<Integer> ROUNDS =
      Option.integer(
          "qtm.rounds",
          4,
          0,
          "Plain rounds of the published algorithm. If set, no annealing follows.");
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

  /** About what it takes to list and verify an edit. */
  private static final long NANOS_PER_EDIT = 150;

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
    Noise noise = new Noise(run.seed(), run.option(RANDOM_TIES));
    if (run.isSet(ROUNDS) || run.isSet(PLATEAU)) {
      editAsPublished(run, weights, noise);
    } else {
      editQuickly(withTimeToFinish(run), weights, noise);
    }
  }

  private static void editAsPublished(Run run, SignedGraph weights, Noise noise) {
    boolean anneals = run.isSet(ANNEALING.rounds()) && run.option(ANNEALING.rounds()) > 0;
    Skeleton start = startAndBound(run, weights, noise, anneals);
    Workspace workspace = Workspace.arranged(run, weights, start);
    DynamicForest forest = DynamicForest.of(workspace.adopt(start), run.option(SORT_PATHS));
    Mover mover = new LocalMove(workspace.graph, forest, noise);
    new Rounds(workspace.graph, mover, noise, run::shouldStop)
        .descend(
            run.isSet(ROUNDS) ? run.option(ROUNDS) : Integer.MAX_VALUE, run.option(PLATEAU), false);
    workspace
        .offerFirst(mover.solution(), Skeleton::of, LocalMove::start)
        .filter(reached -> anneals)
        .ifPresent(reached -> annealing(run, workspace).improve(reached));
  }

  private static void editQuickly(Run run, SignedGraph weights, Noise noise) {
    boolean hasRounds = !ANNEALING.rounds(run, weights).equals(OptionalInt.of(0));
    boolean copies = hasRounds && weights.size() <= Annealing.HUGE;
    // A run that has a bound has had the first pass and the packings, or better, in an earlier
    // turn.
    boolean resumes =
        hasRounds && run.best().isPresent() && run.lowerBound() > 0 && !run.isSet(START);
    Workspace whole = Workspace.inPlace(run, weights);
    Optional<Solution> first =
        resumes
            ? run.best().map(Skeleton::of)
            : firstPassAndBound(run, whole, noise, copies || weights.size() <= FirstPass.LARGE);
    if (first.isEmpty() || run.shouldStop()) {
      return;
    }
    Workspace workspace = copies ? Workspace.arranged(run, weights, first.get()) : whole;
    Solution start = copies ? workspace.adopt(first.get()) : first.get();
    if (resumes) {
      annealing(run, workspace).resume(start);
    } else {
      annealing(run, workspace).improve(start);
    }
  }

  /** The packings by triangles need no solution, so a second thread makes them meanwhile. */
  private static Optional<Solution> firstPassAndBound(
      Run run, Workspace whole, Noise noise, boolean byTriangles) {
    // A certificate would not show why these bounds hold, so such a run ignores them.
    boolean bounds = run.option(BOUND) && run.lowerBound() == 0 && run.proof().isEmpty();
    AtomicReference<Solution> first = new AtomicReference<>();
    Parallel.forEach(
        run.threads(),
        bounds && byTriangles ? 2 : 1,
        task -> {
          if (task == 0) {
            whole
                .offerFirst(firstPass(run, whole, noise), Skeleton::of, LocalMove::start)
                .ifPresent(first::set);
          } else if (!run.shouldStop() && DegreeOrder.fitsInto(run)) {
            proveBound(run, new DegreeOrder(run.problem()), true);
          }
        });
    if (bounds && run.lowerBound() == 0 && run.best().isPresent() && !run.shouldStop()) {
      run.proveBound(VertexPacking.lowerBound(run.problem(), run.best().get(), run::shouldStop));
    }
    return Optional.ofNullable(first.get());
  }

  /**
   * With insertions alone a result can have thousands of edits for each vertex, which take time.
   */
  private static Run withTimeToFinish(Run run) {
    if (run.problem().mode().allowsDeletion() || run.remaining().isEmpty()) {
      return run;
    }
    long edits =
        run.best()
            .map(best -> (long) best.size())
            .orElseGet(
                () ->
                    Arrays.stream(EliminationStart.of(run.problem().graph()).depth)
                            .asLongStream()
                            .sum()
                        - run.problem().graph().edgeCount());
    Duration left = run.remaining().get().minusNanos(NANOS_PER_EDIT * edits);
    return run.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }

  private static Annealing annealing(Run run, Workspace workspace) {
    return ANNEALING.on(run, workspace, LocalMove::start, Schedule.SKELETON);
  }

  /**
   * Returns a good skeleton soon, which may yet edit fixed pairs. The workspace has to be numbered
   * as the problem is.
   */
  public static Solution firstPass(Run run, Workspace workspace, Noise noise) {
    Skeleton start = null;
    if (run.best().isPresent() && !run.isSet(START)) {
      start = Skeleton.of(run.best().get());
    } else if (run.isSet(START) || !run.problem().mode().allowsDeletion()) {
      start = start(run, workspace.graph, noise, null);
    }
    return new FirstPass(run, workspace, noise, run.option(SORT_PATHS)).from(start);
  }

  private static void proveBound(Run run, DegreeOrder order, boolean byPairs) {
    run.proveBound(VertexPacking.lowerBound(order, run::shouldStop));
    if (byPairs) {
      run.proveBound(PairPacking.lowerBound(order, PairPacking.Shape.P4_OR_C4, run::shouldStop));
    }
  }

  /** Proves the bounds and returns the start. Both need the triangles, which can then be freed. */
  private static Skeleton startAndBound(
      Run run, SignedGraph weights, Noise noise, boolean anneals) {
    DegreeOrder order = null;
    if (run.option(BOUND) && run.lowerBound() == 0 && !run.shouldStop()) {
      order = new DegreeOrder(run.problem());
      proveBound(run, order, anneals);
    }
    return run.best().isPresent() && !run.isSet(START)
        ? Skeleton.of(run.best().get())
        : start(run, weights, noise, order);
  }

  /** Returns the first skeleton for any problem, which may yet edit fixed pairs. */
  private static Skeleton start(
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
    return mode == EditMode.INSERT_ONLY && run.shouldStop() ? EliminationStart.of(graph) : inserted;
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
