package io.fedit.graph;

/**
 * A mutable graph, or set of vertex pairs, as a symmetric bit matrix. Edits take constant time and
 * neighbourhoods intersect 64 vertices at once. Not thread-safe.
 */
public final class BitGraph {
  /** The most vertices a matrix may have; it then takes 128 MB. */
  public static final int MAX_VERTICES = 1 << 15;

  private final int vertexCount;
  private final int wordsPerRow;
  private final long[] words;

  private BitGraph(int vertexCount) {
    if (vertexCount < 0 || vertexCount > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a bit matrix holds up to " + MAX_VERTICES + " vertices, not " + vertexCount);
    }
    this.vertexCount = vertexCount;
    this.wordsPerRow = (vertexCount + 63) >>> 6;
    this.words = new long[vertexCount * wordsPerRow];
  }

  public static BitGraph empty(int vertexCount) {
    return new BitGraph(vertexCount);
  }

  public static BitGraph of(Graph graph) {
    BitGraph matrix = new BitGraph(graph.vertexCount());
    graph.forEachEdge(matrix::toggle);
    return matrix;
  }

  public BitGraph copy() {
    BitGraph copy = new BitGraph(vertexCount);
    System.arraycopy(words, 0, copy.words, 0, words.length);
    return copy;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int wordsPerRow() {
    return wordsPerRow;
  }

  /** Returns the neighbours of {@code vertex} from {@code 64 * index} on, the first in bit 0. */
  public long word(int vertex, int index) {
    return words[vertex * wordsPerRow + index];
  }

  public boolean hasEdge(int u, int v) {
    return (word(u, v >>> 6) & (1L << v)) != 0;
  }

  /** Inserts or deletes the edge between two distinct vertices. */
  public void toggle(int u, int v) {
    words[u * wordsPerRow + (v >>> 6)] ^= 1L << v;
    words[v * wordsPerRow + (u >>> 6)] ^= 1L << u;
  }

  public void set(int u, int v, boolean edge) {
    if (hasEdge(u, v) != edge) {
      toggle(u, v);
    }
  }

  public int degree(int vertex) {
    int degree = 0;
    for (int index = 0; index < wordsPerRow; index++) {
      degree += Long.bitCount(word(vertex, index));
    }
    return degree;
  }

  /** Visits each edge once, the smaller vertex first, in ascending order. */
  public void forEachEdge(PairConsumer action) {
    for (int u = 0; u < vertexCount; u++) {
      for (int index = u >>> 6; index < wordsPerRow; index++) {
        for (long rest = word(u, index); rest != 0; rest &= rest - 1) {
          int v = (index << 6) + Long.numberOfTrailingZeros(rest);
          if (u < v) {
            action.accept(u, v);
          }
        }
      }
    }
  }

  /** Returns an immutable copy whose vertices are labelled by their numbers. */
  public Graph toGraph() {
    GraphBuilder graph = Graph.builder(vertexCount);
    forEachEdge(graph::addEdge);
    return graph.build();
  }
}
