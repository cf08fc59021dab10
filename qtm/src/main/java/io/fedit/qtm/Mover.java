package io.fedit.qtm;

/** Holds a solution and changes it by local moves. Each move returns the score it gained. */
interface Mover {
  /** Moves one vertex to its best place, as far as the noise lets it see that. */
  double move(int vertex);

  /** Moves together the twins that this vertex stands for, if it stands for any. */
  double moveTwins(int vertex);

  Skeleton skeleton();

  /** Creates the mover of a family. */
  interface Factory {
    Mover start(SignedGraph graph, Skeleton skeleton, Noise noise);
  }
}
