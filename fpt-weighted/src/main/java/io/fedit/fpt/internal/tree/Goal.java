package io.fedit.fpt.internal.tree;

import io.fedit.editing.Run;
import io.fedit.graph.Edits;

/** What a search is for: which solutions matter, and where they go. Thread-safe. */
public interface Goal {
  /** Returns the most that a solution may cost to matter. It never rises. */
  long limit();

  /** Takes the solution at a leaf. No other leaf of the pass has the same one. */
  void leaf(Edits solution);

  /** Takes a solution that turned up on the way, and may turn up again. */
  default void shortcut(Edits solution) {}

  /** Is told of every node that a thread visits. */
  default void nodeVisited() {}

  /** Returns the goal of beating the run's best solution. */
  static Goal improving(Run run) {
    return improving(run, () -> {});
  }

  /** Returns that goal, with something to do at every node. */
  static Goal improving(Run run, Runnable atNode) {
    return new Goal() {
      @Override
      public void nodeVisited() {
        atNode.run();
      }

      @Override
      public long limit() {
        return Math.min(run.problem().maxCost(), run.bestCost() - 1);
      }

      @Override
      public void leaf(Edits solution) {
        run.offer(solution);
      }

      @Override
      public void shortcut(Edits solution) {
        run.offer(solution);
      }
    };
  }
}
