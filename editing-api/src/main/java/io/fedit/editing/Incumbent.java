package io.fedit.editing;

import io.fedit.graph.Edits;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best solution and bound for one problem, shared by all editors and threads working on it. */
final class Incumbent {
  /** Hears what changes, one call at a time. */
  interface Audience {
    /** For a part of the user's problem, whose costs would mean nothing to them. */
    Audience NONE = new Audience() {};

    default void improved(Edits solution) {}

    /** Takes the cost that is reached and the bound, either of which may be infinite. */
    default void progressed(long cost, long bound) {}
  }

  private final Problem problem;
  private final Audience audience;
  private final Consumer<Edits> solutions;
  private volatile @Nullable Edits best;
  private volatile long cost = Problem.INFINITE;
  private volatile long bound;
  private volatile boolean listingComplete;
  private long announcedCost = Problem.INFINITE;
  private long listed;

  Incumbent(Problem problem, Audience audience, Consumer<Edits> solutions) {
    this.problem = problem;
    this.audience = audience;
    this.solutions = solutions;
  }

  Problem problem() {
    return problem;
  }

  Optional<Edits> best() {
    return Optional.ofNullable(best);
  }

  long cost() {
    return cost;
  }

  long bound() {
    return bound;
  }

  synchronized long listed() {
    return listed;
  }

  boolean isListingComplete() {
    return listingComplete;
  }

  boolean isSolved() {
    return bound > problem.maxCost() || (problem.isListing() ? listingComplete : bound >= cost);
  }

  boolean offer(Edits edits) {
    if (!edits.graph().equals(problem.graph())) {
      throw new IllegalArgumentException("the edits belong to another graph");
    }
    long offered = problem.cost(edits);
    if (offered == Problem.INFINITE) {
      throw new IllegalArgumentException(
          "the edits change a fixed pair, or are not allowed in mode " + problem.mode());
    }
    synchronized (this) {
      if (offered >= cost) {
        return false;
      }
      best = edits;
      cost = offered;
      checkBound();
      audience.improved(edits);
      announce(offered);
      return true;
    }
  }

  /** Like {@link #offer}, but also takes a solution that is only as cheap as the best. */
  synchronized void prefer(Edits edits) {
    if (!offer(edits) && problem.cost(edits) == cost) {
      best = edits;
    }
  }

  synchronized void raiseBound(long proven) {
    if (proven > bound) {
      bound = proven;
      checkBound();
      audience.progressed(announcedCost, bound);
    }
  }

  synchronized void announce(long reached) {
    if (reached < announcedCost) {
      announcedCost = reached;
      audience.progressed(announcedCost, bound);
    }
  }

  synchronized void list(Edits solution) {
    offer(solution);
    solutions.accept(solution);
    listed++;
  }

  void completeListing() {
    listingComplete = true;
  }

  private void checkBound() {
    if (bound > cost) {
      throw new IllegalStateException(
          "an editor is wrong: a lower bound of " + bound + " units, yet a solution of " + cost);
    }
  }
}
