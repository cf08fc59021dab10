package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;

/** Lists paths and cycles by growing a path at one end (Spinner, Algorithm 2.4). */
final class EndpointSearch implements Search {
  private final AdjacencyBits rows;
  private final Chains chains;
  private final int[] chain;
  // For each position, the vertices apart from all inner vertices before its predecessor.
  private final long[][] free;

  EndpointSearch(AdjacencyBits rows, Chains chains) {
    this.rows = rows;
    this.chains = chains;
    this.chain = chains.vertices;
    this.free = new long[chains.length][rows.words];
  }

  @Override
  public boolean forEach(CopyVisitor visitor) {
    for (int start = 0; start < rows.vertexCount; start++) {
      chain[0] = start;
      if (!grow(1, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean grow(int position, CopyVisitor visitor) {
    long[] allowed = free[position];
    for (int word = 0; word < rows.words; word++) {
      allowed[word] =
          position <= 2
              ? ~AdjacencyBits.only(chain[0], word)
              : free[position - 1][word] & rows.apart(chain[position - 2], word);
    }
    if (position == chain.length - 1) {
      return close(allowed, visitor);
    }
    for (int word = 0; word < rows.words; word++) {
      long rest = rows.near(chain[position - 1], word) & allowed[word];
      rest &= position == 1 ? -1L : rows.apart(chain[0], word);
      for (; rest != 0; rest &= rest - 1) {
        chain[position] = AdjacencyBits.first(rest, word);
        if (!grow(position + 1, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A path starts at its smaller end, a cycle at its smallest vertex and smaller neighbour. */
  private boolean close(long[] allowed, CopyVisitor visitor) {
    int cyclesFrom = chains.rotations ? chain[0] : chains.isSmallest(0) ? chain[1] : Chains.NEVER;
    for (int word = chain[0] >>> 6; word < rows.words; word++) {
      long ends = rows.near(chain[chain.length - 2], word) & allowed[word];
      if (!chains.close(ends, word, chain[0], cyclesFrom, visitor)) {
        return false;
      }
    }
    return true;
  }
}
