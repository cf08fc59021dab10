package io.fedit.fpt;

import io.fedit.fpt.internal.tree.Decisions;

/** The children of a search node, which share none of its solutions and miss none. Immutable. */
public final class Branching {
  // For each child, the decisions that lead to it.
  private final int[][] children;

  private Branching(int[][] children) {
    this.children = children;
  }

  /**
   * Edits each unmarked pair of a conflict in turn, with those before it marked. With no pairs the
   * node is a dead end.
   */
  public static Branching onConflict(int... pairs) {
    int[][] children = new int[pairs.length][];
    for (int i = 0; i < pairs.length; i++) {
      children[i] = new int[i + 1];
      for (int j = 0; j <= i; j++) {
        children[i][j] = Decisions.of(pairs[j], j == i);
      }
    }
    return new Branching(children);
  }

  /** Tries both states of any unmarked pair. */
  public static Branching onPair(int pair, boolean editFirst) {
    return new Branching(
        new int[][] {{Decisions.of(pair, editFirst)}, {Decisions.of(pair, !editFirst)}});
  }

  int size() {
    return children.length;
  }

  int[] child(int index) {
    return children[index];
  }
}
