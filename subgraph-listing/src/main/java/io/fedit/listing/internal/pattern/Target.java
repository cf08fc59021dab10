package io.fedit.listing.internal.pattern;

import io.fedit.listing.Pattern;

/**
 * A pattern as a search looks for it.
 *
 * @param index the number under which its copies are reported
 * @param spare the two vertices of the spare pair as a bit set if conflicts are listed, or else 0
 */
public record Target(Pattern pattern, int index, int spare) {
  /** Returns whether this is a path, or a cycle, whose vertices are numbered in their order. */
  public boolean isChain(boolean closed) {
    int size = pattern.size();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (pattern.hasEdge(i, j) != (j - i == 1 || (closed && j - i == size - 1))) {
          return false;
        }
      }
    }
    return size >= (closed ? 4 : 3) && (spare == 0 || (size > 3 && spare == (1 | 1 << (size - 1))));
  }

  public boolean isSpare(int i, int j) {
    return spare == (1 << i | 1 << j);
  }
}
