package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;

/** Lists P3s by extending each edge (Spinner, Algorithm 2.1). */
final class EdgeExpansion implements Search.Local {
  private final AdjacencyBits rows;
  private final int index;
  private final int[] path = new int[3];

  EdgeExpansion(AdjacencyBits rows, int index) {
    this.rows = rows;
    this.index = index;
  }

  @Override
  public boolean forEach(CopyVisitor visitor) {
    for (int u = 0; u < rows.vertexCount; u++) {
      for (int word = 0; word < rows.words; word++) {
        for (long rest = rows.near(u, word); rest != 0; rest &= rest - 1) {
          if (!expand(u, AdjacencyBits.first(rest, word), u, visitor)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public boolean forEachThrough(int u, int v, CopyVisitor visitor) {
    return rows.graph.hasEdge(u, v)
        ? expand(u, v, 0, visitor) && expand(v, u, 0, visitor)
        : OuterVertexSearch.between(rows, u, v, index, path, visitor);
  }

  /** Lists the paths u-v-w with w from {@code lowest} on. */
  private boolean expand(int u, int v, int lowest, CopyVisitor visitor) {
    path[0] = u;
    path[1] = v;
    long allowed = -1L << lowest;
    for (int word = lowest >>> 6; word < rows.words; word++, allowed = -1L) {
      long ends = rows.near(v, word) & rows.apart(u, word) & allowed;
      for (; ends != 0; ends &= ends - 1) {
        path[2] = AdjacencyBits.first(ends, word);
        if (!visitor.visit(index, path)) {
          return false;
        }
      }
    }
    return true;
  }
}
