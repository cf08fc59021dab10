package io.fedit.listing.internal.search;

import static io.fedit.listing.internal.search.Chains.NEVER;

import io.fedit.listing.CopyVisitor;

/** Lists C4s and P4s a-u-v-b from their central edge uv (Spinner, Algorithm 2.3). */
final class CentralEdgeSearch implements Search.Local {
  private final AdjacencyBits rows;
  private final Chains chains;
  private final int[] chain;
  // The candidates for a and for b.
  private final long[] firsts;
  private final long[] lasts;

  CentralEdgeSearch(AdjacencyBits rows, Chains chains) {
    this.rows = rows;
    this.chains = chains;
    this.chain = chains.vertices;
    this.firsts = new long[rows.words];
    this.lasts = new long[rows.words];
  }

  @Override
  public boolean forEach(CopyVisitor visitor) {
    for (int u = 0; u < rows.vertexCount; u++) {
      for (int word = u >>> 6; word < rows.words; word++) {
        for (long rest = rows.near(u, word) & AdjacencyBits.from(u, word);
            rest != 0;
            rest &= rest - 1) {
          if (!around(u, AdjacencyBits.first(rest, word), chains.rotations, visitor)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public boolean forEachThrough(int x, int y, CopyVisitor visitor) {
    if (rows.graph.hasEdge(x, y)) {
      return around(x, y, true, visitor) && fromEdge(x, y, visitor) && fromEdge(y, x, visitor);
    }
    return fromDiagonal(x, y, true, visitor)
        && fromDiagonal(y, x, false, visitor)
        && (chains.rotations || fromEnds(x, y, visitor));
  }

  /** Lists the chains with the central edge uv; unless {@code allCycles}, one rotation of each. */
  private boolean around(int u, int v, boolean allCycles, CopyVisitor visitor) {
    for (int word = 0; word < rows.words; word++) {
      firsts[word] = rows.near(u, word) & rows.apart(v, word);
      lasts[word] = rows.near(v, word) & rows.apart(u, word);
    }
    chain[1] = u;
    chain[2] = v;
    return chains.closeBothEnds(firsts, lasts, allCycles, visitor);
  }

  private boolean fromEdge(int a, int u, CopyVisitor visitor) {
    int cyclesFrom = chains.rotations ? 0 : NEVER;
    for (int word = 0; word < rows.words; word++) {
      for (long rest = rows.near(u, word) & rows.apart(a, word); rest != 0; rest &= rest - 1) {
        if (!extend(a, u, AdjacencyBits.first(rest, word), cyclesFrom, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean fromDiagonal(int a, int v, boolean withCycles, CopyVisitor visitor) {
    for (int word = 0; word < rows.words; word++) {
      for (long rest = rows.near(a, word) & rows.near(v, word); rest != 0; rest &= rest - 1) {
        int u = AdjacencyBits.first(rest, word);
        if (!extend(a, u, v, chains.rotations ? 0 : withCycles ? u : NEVER, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean fromEnds(int a, int b, CopyVisitor visitor) {
    chain[0] = a;
    for (int word = 0; word < rows.words; word++) {
      for (long rest = rows.near(a, word) & rows.apart(b, word); rest != 0; rest &= rest - 1) {
        chain[1] = AdjacencyBits.first(rest, word);
        if (!bridge(b, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Lists the paths that lead from the first two vertices of the chain to b. */
  private boolean bridge(int b, CopyVisitor visitor) {
    for (int word = 0; word < rows.words; word++) {
      long rest = rows.near(chain[1], word) & rows.near(b, word) & rows.apart(chain[0], word);
      for (; rest != 0; rest &= rest - 1) {
        chain[2] = AdjacencyBits.first(rest, word);
        if (!chains.close(1L << b, b >>> 6, 0, NEVER, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean extend(int a, int u, int v, int cyclesFrom, CopyVisitor visitor) {
    chain[0] = a;
    chain[1] = u;
    chain[2] = v;
    for (int word = 0; word < rows.words; word++) {
      if (!chains.close(rows.near(v, word) & rows.apart(u, word), word, 0, cyclesFrom, visitor)) {
        return false;
      }
    }
    return true;
  }
}
