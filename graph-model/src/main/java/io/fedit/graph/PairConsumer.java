package io.fedit.graph;

/** Receives pairs of vertices without boxing them. */
@FunctionalInterface
public interface PairConsumer {
  void accept(int u, int v);
}
