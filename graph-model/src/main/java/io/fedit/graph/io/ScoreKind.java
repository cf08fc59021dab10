package io.fedit.graph.io;

/** What the weights of a file measure, and so on which side of the threshold the edges lie. */
public enum ScoreKind {
  /** A pair is an edge from the threshold up, and costs its distance from it. */
  SIMILARITY,

  /** A pair is an edge up to the threshold, and costs its distance from it. */
  DISTANCE,

  /**
   * A pair is an edge up to the threshold, and costs its distance from it in powers of ten.
   * Anything below 1e-200 counts as that.
   */
  EVALUE
}
