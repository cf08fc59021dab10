package io.fedit.qtm.internal.annealing;

/** Holds a solution and changes it by local moves. Each move returns the score it gained. */
public interface Mover {
  /** Moves one vertex to the place whose score is highest once noise is added. */
  double move(int vertex);

  /** Moves as one each group, such as a set of twins, that this vertex stands for, if any. */
  double moveGroups(int vertex);

  /** Lets groups move at the temperature times their size, so that large ones move at all. */
  default void heatGroups() {}

  Solution solution();

  /** Creates the mover of a family. */
  interface Factory {
    Mover start(SignedGraph graph, Solution solution, Noise noise);
  }
}
