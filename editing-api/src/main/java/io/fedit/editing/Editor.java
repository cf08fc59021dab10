package io.fedit.editing;

import java.util.List;
import java.util.Optional;

/**
 * An editing algorithm, bound to a name by a {@link Plugin}. Users run it through a {@link Solver},
 * which checks options and verifies the result.
 *
 * <p>One editor object serves many runs, also at the same time, so it keeps all state in locals.
 * With one thread and no time limit, its result depends only on problem, options and seed.
 */
public interface Editor {
  /** Returns one line that says what the editor does and which problems it takes. */
  String description();

  /** Declares the options. Their keys start with the editor's name and a dot. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * Says why the editor cannot take the problem, or nothing if it can. By default it takes every
   * problem that asks for one solution.
   */
  default Optional<String> objection(Problem problem) {
    return problem.isListing() ? Optional.of("it cannot list solutions") : Optional.empty();
  }

  /** Returns whether the editor, given the time, always ends with a proof. */
  default boolean isExact() {
    return false;
  }

  /** Returns whether the editor backs its bounds with steps in a run's {@link Run#proof}. */
  default boolean certifies() {
    return false;
  }

  /**
   * Says how well the editor suits a problem that it takes. The {@code auto} editor and {@link
   * Heuristics} pick the highest among the heuristics and among the exact editors, and never one at
   * 0, the default. Built-in editors stay between 1 and 100.
   */
  default int priority(Problem problem) {
    return 0;
  }

  /**
   * Works on the run's problem, and hands it solutions and bounds on the way. Returns when done, or
   * soon after {@link Run#shouldStop} turns true, with all its threads ended.
   */
  void edit(Run run);
}
