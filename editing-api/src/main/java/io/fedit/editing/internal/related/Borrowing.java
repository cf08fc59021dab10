package io.fedit.editing.internal.related;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Lets the heuristics of a problem's {@link Relatives} work for one run. */
public final class Borrowing {
  /**
   * A heuristic that is asked for its bound gets this effort. A run with no more than that asks for
   * no bounds itself, or else two editors that both borrow would call each other for ever.
   */
  private static final double BOUND_EFFORT = 0.01;

  // The shares of the time left that one wider family gets, and one stricter family.
  private static final double BOUND_SHARE = 0.2;
  private static final double SOLUTION_SHARE = 0.45;

  /** A fast heuristic needs about this long for each vertex and edge to get anywhere. */
  private static final long PASS_NANOS = 2_000;

  /** Without an effort of its own, a run gives a start this much for each second that it has. */
  private static final double EFFORT_PER_SECOND = 0.25;

  /**
   * Once a wider family's editor has changed the start, the stricter one cannot work on it again.
   * So on graphs of more than so many edges, where more effort still pays, it gets twice as much.
   */
  private static final int LARGE = 50_000;

  private final Editors editors;
  private final Run run;
  private final Problem problem;
  private final Instance soft;

  private Borrowing(Editors editors, Run run) {
    this.editors = editors;
    this.run = run;
    this.problem = run.problem();
    this.soft = SoftCosts.of(problem.instance());
  }

  /** Does what {@link io.fedit.editing.Heuristics#borrow} promises. */
  public static void borrow(Editors editors, Run run) {
    // A solution without any bound is the user's, and no editor has worked on the run yet.
    boolean isNew = run.best().isEmpty() || run.lowerBound() == 0;
    if (isNew) {
      NeedlessEdits.offerNoneIfFree(run);
    }
    if (run.isSolved()) {
      return;
    }
    Borrowing borrowing = new Borrowing(editors, run);
    borrowing.takeSolutions(isNew);
    if (run.effort().orElse(isNew ? 1 : 0) > BOUND_EFFORT) {
      borrowing.takeBounds();
    }
  }

  private void takeSolutions(boolean isNew) {
    List<Relative> stricter = Relatives.stricter(editors, problem);
    Optional<Edits> start = stricter.isEmpty() ? Optional.empty() : run.best();
    Optional<Graph> edited = start.map(Edits::apply);
    for (Relative relative : stricter) {
      if (run.shouldStop() && run.best().isPresent()) {
        return;
      }
      boolean resumes = edited.filter(graph -> isFree(graph, relative.family())).isPresent();
      if (isNew || resumes) {
        Run other = share(relative.start(run, soft), SOLUTION_SHARE, isNew ? passNanos() : 0);
        start.filter(unused -> resumes).ifPresent(other::offer);
        relative.editor().edit(isNew ? other.withEffort(startEffort()) : other);
        other.best().ifPresent(edits -> NeedlessEdits.offerWithout(run, edits));
      }
    }
  }

  private static boolean isFree(Graph graph, Family family) {
    return family
        .recognizer()
        .map(recognizer -> recognizer.isFree(graph))
        .orElseGet(() -> Subgraphs.find(graph, family).isEmpty());
  }

  private double startEffort() {
    double seconds = run.remaining().map(left -> (double) left.toMillis() / 1000).orElse(0.0);
    double effort = run.effort().orElse(Math.max(1, EFFORT_PER_SECOND * seconds));
    return problem.graph().edgeCount() > LARGE ? 2 * effort : effort;
  }

  private void takeBounds() {
    for (Relative wider : Relatives.wider(editors, problem)) {
      // No editor can be interrupted while it sets up, so that has to fit into the time.
      boolean fits = run.remaining().map(left -> left.toNanos() > passNanos()).orElse(true);
      if (fits && !run.shouldStop()) {
        Run other = share(wider.start(run, soft), BOUND_SHARE, 0).withEffort(BOUND_EFFORT);
        wider.editor().edit(other);
        SoftCosts.passBound(other, run);
      }
    }
  }

  private long passNanos() {
    return PASS_NANOS * ((long) problem.graph().vertexCount() + problem.graph().edgeCount());
  }

  /** Returns a view that has this share of the time left, or the least time if that is more. */
  private static Run share(Run run, double share, long leastNanos) {
    return run.remaining()
        .map(left -> Math.max(leastNanos, (long) (share * (double) left.toNanos())))
        .map(nanos -> run.withTimeLimit(Duration.ofNanos(nanos)))
        .orElse(run);
  }
}
