package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;

/** Lists P3s as the common neighbours of each non-edge (Spinner, Algorithm 2.2). */
final class OuterVertexSearch implements Search {
  private final AdjacencyBits rows;
  private final int index;
  private final int[] path = new int[3];

  OuterVertexSearch(AdjacencyBits rows, int index) {
    this.rows = rows;
    this.index = index;
  }

  @Override
  public boolean forEach(CopyVisitor visitor) {
    for (int u = 0; u < rows.vertexCount; u++) {
      for (int word = u >>> 6; word < rows.words; word++) {
        long others = rows.apart(u, word) & AdjacencyBits.from(u, word) & rows.all(word);
        for (; others != 0; others &= others - 1) {
          if (!between(rows, u, AdjacencyBits.first(others, word), index, path, visitor)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Lists the paths whose ends are the non-adjacent vertices u and w. */
  static boolean between(
      AdjacencyBits rows, int u, int w, int index, int[] path, CopyVisitor visitor) {
    path[0] = u;
    path[2] = w;
    for (int word = 0; word < rows.words; word++) {
      for (long rest = rows.near(u, word) & rows.near(w, word); rest != 0; rest &= rest - 1) {
        path[1] = AdjacencyBits.first(rest, word);
        if (!visitor.visit(index, path)) {
          return false;
        }
      }
    }
    return true;
  }
}
