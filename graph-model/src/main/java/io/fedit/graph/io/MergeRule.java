package io.fedit.graph.io;

/** How the weights of a pair that is given more than once become one weight. */
public enum MergeRule {
  MIN,
  MAX,
  MEAN,
  SUM
}
