package io.fedit.fpt.internal.problem;

import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pattern with <em>open</em> pairs: whichever of those are edges, the graph is not free. So every
 * solution edits one of the other pairs of a copy. Immutable.
 */
public final class Shape {
  private final Pattern pattern;
  // For each vertex, the other ends of its open pairs as a bit set.
  private final int[] open;

  public Shape(Pattern pattern) {
    this(pattern, new int[pattern.size()]);
  }

  private Shape(Pattern pattern, int[] open) {
    this.pattern = pattern;
    this.open = open;
  }

  /** Returns for each pattern the two vertices of each pair in turn, less the spare pair. */
  static int[][] endsOf(Family family) {
    int[][] ends = new int[family.patterns().size()][];
    for (int i = 0; i < ends.length; i++) {
      Shape whole = new Shape(family.patterns().get(i));
      Shape shape =
          family.sparePair(whole.pattern).map(p -> whole.opening(p[0], p[1])).orElse(whole);
      ends[i] = shape.ends(false);
    }
    return ends;
  }

  public Pattern pattern() {
    return pattern;
  }

  public Shape opening(int i, int j) {
    int[] more = open.clone();
    more[i] |= 1 << j;
    more[j] |= 1 << i;
    return new Shape(pattern, more);
  }

  public boolean isOpen(int i, int j) {
    return (open[i] >>> j & 1) != 0;
  }

  /** Returns the two vertices of each open pair in turn, or of each other pair. */
  public int[] ends(boolean ofOpenPairs) {
    IntArrayList ends = new IntArrayList();
    for (int j = 0; j < open.length; j++) {
      for (int i = 0; i < j; i++) {
        if (isOpen(i, j) == ofOpenPairs) {
          ends.add(i);
          ends.add(j);
        }
      }
    }
    return ends.toIntArray();
  }

  /** Returns a value that isomorphic shapes share, and few others. */
  public List<Integer> invariant() {
    return IntStream.range(0, open.length)
        .map(v -> neighbors(v).map(u -> color(u) * color(u)).sum() * 1009 + color(v))
        .sorted()
        .boxed()
        .toList();
  }

  /** Returns the ends of a vertex's edges that are not open. */
  IntStream neighbors(int v) {
    return IntStream.range(0, open.length).filter(u -> pattern.hasEdge(u, v) && !isOpen(u, v));
  }

  private int color(int v) {
    return (int) neighbors(v).count() * Pattern.MAX_SIZE + Integer.bitCount(open[v]);
  }
}
