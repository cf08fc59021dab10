package io.fedit.listing.internal.search;

import io.fedit.graph.BitGraph;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.internal.pattern.Target;
import java.util.List;

/**
 * The path and the cycle of one length, which are listed together because they differ only in the
 * pair of their ends. Holds the chain under construction.
 */
final class Chains {
  /** A bound that no vertex reaches. */
  static final int NEVER = Integer.MAX_VALUE;

  final int length;
  final int[] vertices;

  /** Whether the ends are a spare pair, so that a cycle is listed once for each of its edges. */
  final boolean rotations;

  private final AdjacencyBits rows;
  private final int path;
  private final int cycle;
  private final int[] unpacked;

  /** Takes a path, a cycle or one of each. */
  Chains(AdjacencyBits rows, List<Target> targets) {
    this.rows = rows;
    this.length = targets.get(0).pattern().size();
    this.vertices = new int[length];
    this.rotations = targets.get(0).spare() != 0;
    this.path = index(targets, false);
    this.cycle = index(targets, true);
    this.unpacked = new int[rows.vertexCount];
  }

  private static int index(List<Target> targets, boolean closed) {
    return targets.stream()
        .filter(t -> t.isChain(closed))
        .mapToInt(Target::index)
        .findAny()
        .orElse(-1);
  }

  /**
   * Reports the chains whose last vertex is in a word of candidates: as a path from the vertex
   * {@code pathsFrom} on, and as a cycle from {@code cyclesFrom} on.
   */
  boolean close(long candidates, int word, int pathsFrom, int cyclesFrom, CopyVisitor visitor) {
    if (candidates == 0) {
      return true;
    }
    long closing = rows.graph.word(vertices[0], word);
    return report(path, candidates & ~closing & AdjacencyBits.from(pathsFrom, word), word, visitor)
        && report(
            cycle, candidates & closing & AdjacencyBits.from(cyclesFrom, word), word, visitor);
  }

  private boolean report(int pattern, long ends, int word, CopyVisitor visitor) {
    int[] copy = vertices;
    for (long rest = pattern < 0 ? 0 : ends; rest != 0; rest &= rest - 1) {
      copy[copy.length - 1] = AdjacencyBits.first(rest, word);
      if (!visitor.visit(pattern, copy)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reports the chains that add one of {@code firsts} and one of {@code lasts} to the inner
   * vertices. Unless {@code allCycles}, only one rotation of each cycle is among them.
   */
  boolean closeBothEnds(long[] firsts, long[] lasts, boolean allCycles, CopyVisitor visitor) {
    int count = -1;
    for (int word = 0; word < firsts.length; word++) {
      for (long rest = firsts[word]; rest != 0; rest &= rest - 1) {
        count = count < 0 ? unpack(lasts) : count;
        if (count == 0) {
          return true;
        }
        vertices[0] = AdjacencyBits.first(rest, word);
        if (!(path < 0
            ? closeCycles(lasts, allCycles, visitor)
            : closeEach(count, allCycles, visitor))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A plain loop of the same length for each first vertex is predicted better than one over bits.
   */
  private int unpack(long[] lasts) {
    int count = 0;
    for (int word = 0; word < lasts.length; word++) {
      for (long rest = lasts[word]; rest != 0; rest &= rest - 1) {
        unpacked[count++] = AdjacencyBits.first(rest, word);
      }
    }
    return count;
  }

  private boolean closeEach(int count, boolean allCycles, CopyVisitor visitor) {
    int[] copy = vertices;
    int first = copy[0];
    BitGraph graph = rows.graph;
    for (int i = 0; i < count; i++) {
      int last = unpacked[i];
      boolean closed = graph.hasEdge(first, last);
      if (!closed || (cycle >= 0 && (allCycles || last >= cyclesFromMiddle()))) {
        copy[copy.length - 1] = last;
        if (!visitor.visit(closed ? cycle : path, copy)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean closeCycles(long[] lasts, boolean allCycles, CopyVisitor visitor) {
    int cyclesFrom = allCycles ? 0 : cyclesFromMiddle();
    for (int word = cyclesFrom >>> 6; word < lasts.length; word++) {
      if (!close(lasts[word], word, NEVER, cyclesFrom, visitor)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the smallest last vertex that may close a cycle grown from its middle. Of a cycle's
   * rotations, the one counts that has its smallest vertex in the middle and, if the middle is an
   * edge, the smaller of that vertex's neighbours on it.
   */
  private int cyclesFromMiddle() {
    int middle = (length - 1) / 2;
    if (length % 2 == 0 && vertices[middle - 1] < vertices[middle + 1]) {
      return NEVER;
    }
    return isSmallest(middle) ? vertices[middle] : NEVER;
  }

  /** Returns whether no vertex before the last is smaller than the one at this position. */
  boolean isSmallest(int position) {
    for (int i = 0; i < length - 1; i++) {
      if (vertices[i] < vertices[position]) {
        return false;
      }
    }
    return true;
  }
}
