package io.fedit.relaxation.internal.sparse;

/**
 * How the sparse relaxation spends its part of the heap. Whatever runs short, the bound is only
 * weaker: it leaves out vertices, stops adding rows, or stops opening non-edges.
 *
 * @param bytes all that it may take
 * @param width the columns of a pair
 */
record MemoryPlan(long bytes, int width) {
  /** The rest is left to the graph, the heuristic and the garbage collector. */
  private static final double SHARE_OF_HEAP = 0.45;

  private static final double MOST_FOR_EDGES = 0.7;
  private static final int BYTES_PER_COLUMN = 36;

  /** A pair's places in its layer and in the model's graph. */
  private static final int BYTES_PER_PAIR = 20;

  private static final int SHARD_BYTES_PER_VERTEX = 28;

  /** The matrices of a shard's windows. */
  private static final int BYTES_PER_SHARD = 10 << 20;

  /** Rows are held twice while they are tidied, in arrays with room to grow, and are indexed. */
  private static final int COPIES_OF_ROWS = 5;

  /** Keeps the places in all arrays within an {@code int}. */
  private static final long MOST_ENTRIES = 1 << 28;

  static long defaultBytes() {
    return (long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory());
  }

  long maxEdges() {
    return Math.min(MOST_ENTRIES, (long) (MOST_FOR_EDGES * (double) bytes) / bytesPerPair());
  }

  int shards(int threads, int vertexCount) {
    long each = BYTES_PER_SHARD + (long) SHARD_BYTES_PER_VERTEX * vertexCount;
    return (int) Math.max(1, Math.min(threads, bytes / 10 / each));
  }

  /** A quarter of what the edges leave goes to non-edges, which are held twice as they move. */
  long maxNonEdges(int edges) {
    return Math.min(MOST_ENTRIES, left(edges) / 4 / (2 * bytesPerPair()));
  }

  long maxRowBytes(int edges) {
    return Math.min(4 * MOST_ENTRIES, left(edges) * 3 / 4 / COPIES_OF_ROWS);
  }

  private long left(int edges) {
    return bytes * 9 / 10 - edges * bytesPerPair();
  }

  private long bytesPerPair() {
    return BYTES_PER_PAIR + (long) width * BYTES_PER_COLUMN;
  }
}
