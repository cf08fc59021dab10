package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;

/**
 * Lists paths and cycles by growing a path at both ends (Hoàng, Kamiński, Sawada and Sritharan,
 * 2013): by one vertex at each end as in Spinner's Algorithm 2.5, or by two as in Algorithm 2.6.
 *
 * <p>The path lies in the middle of the chain, so the position of its left end says how many
 * vertices each side still lacks. Scratch sets are indexed by that position.
 */
final class MidpointSearch implements Search {
  private final AdjacencyBits rows;
  private final Chains chains;
  private final int[] chain;
  private final boolean byTwo;
  // The vertices adjacent to the left end only, to the right end only, and to none of the path.
  private final long[][] left;
  private final long[][] right;
  private final long[][] far;
  private final OuterVertexSearch middles;
  private final CopyVisitor fromMiddle = this::growFromP3;
  private CopyVisitor visitor = (pattern, copy) -> false;

  MidpointSearch(AdjacencyBits rows, Chains chains, boolean byTwo) {
    this.rows = rows;
    this.chains = chains;
    this.chain = chains.vertices;
    this.byTwo = byTwo;
    this.left = new long[chain.length][rows.words];
    this.right = new long[chain.length][rows.words];
    this.far = new long[chain.length][rows.words];
    this.middles = new OuterVertexSearch(rows, 0);
  }

  @Override
  public boolean forEach(CopyVisitor newVisitor) {
    visitor = newVisitor;
    boolean odd = chain.length % 2 == 1;
    if (odd && !byTwo) {
      return middles.forEach(fromMiddle);
    }
    int middle = (chain.length - 1) / 2;
    for (int u = 0; u < rows.vertexCount; u++) {
      chain[middle] = u;
      if (!(odd ? grow(middle) : growFromEdges(middle))) {
        return false;
      }
    }
    return true;
  }

  private boolean growFromP3(int unusedPattern, int[] path) {
    int start = chain.length / 2 - 1;
    System.arraycopy(path, 0, chain, start, 3);
    return grow(start);
  }

  private boolean growFromEdges(int middle) {
    int u = chain[middle];
    for (int word = u >>> 6; word < rows.words; word++) {
      for (long rest = rows.near(u, word) & AdjacencyBits.from(u, word);
          rest != 0;
          rest &= rest - 1) {
        chain[middle + 1] = AdjacencyBits.first(rest, word);
        if (!grow(middle)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Computes the candidates from the whole path. */
  private boolean grow(int start) {
    int end = chain.length - 1 - start;
    for (int word = 0; word < rows.words; word++) {
      long inner = -1L;
      for (int i = start + 1; i < end; i++) {
        inner &= rows.apart(chain[i], word);
      }
      splitByEnds(start, word, inner);
      far[start][word] = inner & rows.apart(chain[start], word) & rows.apart(chain[end], word);
    }
    return start == 1 ? close() : addEnds(start, byTwo && start % 2 == 0);
  }

  /** Computes the candidates from the two new ends alone. */
  private boolean growAgain(int start) {
    for (int word = 0; word < rows.words; word++) {
      splitByEnds(start, word, far[start + 1][word]);
    }
    return start == 1 ? close() : addEnds(start, false);
  }

  private void splitByEnds(int start, int word, long apartFromInner) {
    int a = chain[start];
    int b = chain[chain.length - 1 - start];
    left[start][word] = apartFromInner & rows.near(a, word) & (a == b ? -1L : rows.apart(b, word));
    right[start][word] = apartFromInner & rows.near(b, word) & (a == b ? -1L : rows.apart(a, word));
  }

  private boolean addEnds(int start, boolean again) {
    int end = chain.length - 1 - start;
    if (start == end) {
      dropDeadEnds(start);
    }
    for (int word = 0; word < rows.words; word++) {
      for (long rest = left[start][word]; rest != 0; rest &= rest - 1) {
        int a = AdjacencyBits.first(rest, word);
        chain[start - 1] = a;
        // Around a single vertex, the smaller neighbour goes to the left.
        int lowest = start == end ? a : 0;
        for (int other = lowest >>> 6; other < rows.words; other++) {
          long ends =
              right[start][other] & rows.apart(a, other) & AdjacencyBits.from(lowest, other);
          for (; ends != 0; ends &= ends - 1) {
            chain[end + 1] = AdjacencyBits.first(ends, other);
            if (!(again ? growAgain(start - 1) : grow(start - 1))) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /**
   * Drops the neighbours of the middle vertex that lead nowhere else. In an edited network, that is
   * nearly all neighbours of a hub, whose pairs would take most of the time.
   */
  private void dropDeadEnds(int middle) {
    for (int word = 0; word < rows.words; word++) {
      for (long rest = left[middle][word]; rest != 0; rest &= rest - 1) {
        if (!hasNeighborIn(AdjacencyBits.first(rest, word), far[middle])) {
          left[middle][word] ^= Long.lowestOneBit(rest);
        }
      }
      right[middle][word] = left[middle][word];
    }
  }

  private boolean hasNeighborIn(int v, long[] set) {
    for (int word = 0; word < rows.words; word++) {
      if ((rows.near(v, word) & set[word]) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean close() {
    return chains.closeBothEnds(left[1], right[1], chains.rotations, visitor);
  }
}
