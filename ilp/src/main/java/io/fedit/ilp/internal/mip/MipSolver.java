package io.fedit.ilp.internal.mip;

import java.time.Duration;
import java.util.Optional;

/**
 * A solver for 0/1 programs of the one form that row generation needs: least cost, subject to
 * clauses. Variables are numbered from 0 in the order of their creation.
 */
public interface MipSolver extends AutoCloseable {
  enum Status {
    OPTIMAL,
    INFEASIBLE,
    STOPPED
  }

  /**
   * How a solve ended.
   *
   * @param values an optimal solution, if the status says so
   * @param bound the solver's lower bound, if it was stopped
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  record Outcome(Status status, boolean[] values, double bound) {
    static Outcome optimal(boolean[] values) {
      return new Outcome(Status.OPTIMAL, values, 0);
    }

    static Outcome infeasible() {
      return new Outcome(Status.INFEASIBLE, new boolean[0], 0);
    }

    static Outcome stopped(double bound) {
      return new Outcome(Status.STOPPED, new boolean[0], bound);
    }
  }

  /** Adds a variable that costs this much if it is 1. The hint is its value in a good solution. */
  void addVariable(long cost, boolean hint);

  /** Requires that one of the literals holds: v says that variable v is 1, and ~v that it is 0. */
  void addClause(int[] literals);

  /**
   * Solves the program as it stands.
   *
   * @throws IllegalStateException if the solver ends with a status that has no place here
   */
  Outcome solve(Optional<Duration> timeLimit);

  /** Ends the solve that is under way, if there is one. Called from another thread. */
  void interrupt();

  /** Returns by what share of its size an optimum may be off through rounding. */
  double tolerance();

  @Override
  default void close() {}
}
