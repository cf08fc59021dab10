package io.fedit.fpt;

import io.fedit.graph.BitGraph;

/** A graph in which each pair is an edge to a degree from 0 to 1. */
final class FractionalGraph {
  /** A row has to be violated by more than this to be worth adding. */
  static final float TOLERANCE = 0.01f;

  private final float[][] values;
  private final BitGraph maybeEdges;
  private final BitGraph maybeNonEdges;

  FractionalGraph(int vertexCount) {
    values = new float[vertexCount][vertexCount];
    maybeEdges = BitGraph.empty(vertexCount);
    maybeNonEdges = BitGraph.empty(vertexCount);
  }

  int vertexCount() {
    return values.length;
  }

  int words() {
    return maybeEdges.wordsPerRow();
  }

  void set(int u, int v, float value) {
    values[u][v] = value;
    values[v][u] = value;
    maybeEdges.set(u, v, value > TOLERANCE);
    maybeNonEdges.set(u, v, value < 1 - TOLERANCE);
  }

  /** Returns the values of a vertex's pairs. Do not modify it. */
  float[] row(int vertex) {
    return values[vertex];
  }

  /** Returns a word of the other vertices that are adjacent to some degree. */
  long near(int vertex, int word) {
    return maybeEdges.word(vertex, word);
  }

  /** Returns a word of the other vertices that are not fully adjacent. */
  long apart(int vertex, int word) {
    return maybeNonEdges.word(vertex, word);
  }

  static int first(long bits, int word) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }
}
