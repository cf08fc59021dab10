package io.fedit.editing;

import io.fedit.graph.Cotree;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.CographRecognition;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The verified outcome of a run. Methods that describe the solution throw {@link
 * IllegalStateException} unless {@link #hasSolution}. Immutable.
 */
public final class Result {
  private record Solution(Edits edits, Verifier verified, long cost) {}

  private final Problem problem;
  private final @Nullable Solution solution;
  private final long bound;
  private final long solutionCount;
  private final boolean complete;
  private final Map<String, Long> statistics;
  private final Duration elapsed;

  Result(Incumbent incumbent, Journal journal, int threads) {
    problem = incumbent.problem();
    solution =
        incumbent
            .best()
            .map(
                edits ->
                    new Solution(
                        edits, Verifier.verify(problem, edits, threads), problem.cost(edits)))
            .filter(verified -> verified.cost <= problem.maxCost())
            .orElse(null);
    bound = incumbent.bound();
    solutionCount = incumbent.listed();
    complete = problem.isListing() && incumbent.isSolved();
    statistics = journal.statistics();
    elapsed = journal.elapsed();
  }

  public Problem problem() {
    return problem;
  }

  public Status status() {
    if (solution != null) {
      return bound >= solution.cost ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return bound > problem.maxCost() ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  public boolean hasSolution() {
    return solution != null;
  }

  /** Returns the solution's cost in the user's scale. */
  public BigDecimal cost() {
    return problem.instance().costs().toDecimal(solution().cost);
  }

  /** Returns a cost that no solution is below; 0 if it is proved that none exists at any cost. */
  public BigDecimal lowerBound() {
    return problem.instance().costs().toDecimal(bound == Problem.INFINITE ? 0 : bound);
  }

  public Edits edits() {
    return solution().edits;
  }

  /** Returns the edited graph. The first call may build it, in linear time. */
  public Graph editedGraph() {
    return solution().verified.edited();
  }

  /** Computes the components of the edited graph, in linear time. */
  public Partition communities() {
    return solution().verified.communities();
  }

  /** Computes the hierarchy, in linear time, if the edited graph is quasi-threshold. */
  public Optional<Forest> skeleton() {
    return solution().verified.skeleton().map(found -> Forest.of(found.parents()));
  }

  /** Computes the cotree, in near-linear time, if the edited graph is a cograph. */
  public Optional<Cotree> cotree() {
    return CographRecognition.cotree(editedGraph());
  }

  /** Returns how many solutions went to {@link Listener#onSolution}. */
  public long solutionCount() {
    return solutionCount;
  }

  /** Returns whether solutions were to be listed and none is missing. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the editors' counters, such as search nodes. Their names may change. */
  public Map<String, Long> statistics() {
    return statistics;
  }

  /** Returns the time the run took, verification included. */
  public Duration elapsed() {
    return elapsed;
  }

  private Solution solution() {
    if (solution == null) {
      throw new IllegalStateException("there is no solution: the status is " + status());
    }
    return solution;
  }

  @Override
  public String toString() {
    return status() + (hasSolution() ? ", cost " + cost() : "") + ", lower bound " + lowerBound();
  }
}
