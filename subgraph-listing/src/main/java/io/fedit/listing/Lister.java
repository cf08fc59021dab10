package io.fedit.listing;

import io.fedit.graph.BitGraph;
import io.fedit.listing.internal.pattern.Target;
import io.fedit.listing.internal.search.AdjacencyBits;
import io.fedit.listing.internal.search.Search;
import io.fedit.listing.internal.search.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the induced copies of a family's patterns in a mutable graph, each exactly once and without
 * allocating. Every call sees the graph as it is then, and returns false if the visitor stopped it.
 *
 * <p>A visitor must leave the graph as it found it, and needs a second lister to list in turn. Not
 * thread-safe. For large sparse graphs see {@link Subgraphs}.
 */
public final class Lister {
  private final AdjacencyBits rows;
  private final Search[] whole;
  private final Search.Local[] local;
  private final int[] spares;
  private final CopyVisitor filter = this::visitUnlessSkipped;
  // The visitor of the call under way.
  private @Nullable CopyVisitor current;

  private Lister(Family family, BitGraph graph, ListingMethod method, boolean conflicts) {
    List<Target> targets = new ArrayList<>();
    for (Pattern pattern : family.patterns()) {
      int spare =
          conflicts ? family.sparePair(pattern).map(p -> 1 << p[0] | 1 << p[1]).orElse(0) : 0;
      targets.add(new Target(pattern, targets.size(), spare));
    }
    rows = new AdjacencyBits(graph);
    Searches searches = new Searches(rows, targets, method);
    whole = searches.whole.toArray(new Search[0]);
    local = searches.local.toArray(new Search.Local[0]);
    spares = targets.stream().mapToInt(Target::spare).toArray();
  }

  /** Returns the fastest lister of copies. */
  public static Lister of(Family family, BitGraph graph) {
    return of(family, graph, ListingMethod.AUTO);
  }

  /**
   * Returns a lister that uses the method for the patterns that it takes.
   *
   * @throws IllegalArgumentException if it takes none of them
   */
  public static Lister of(Family family, BitGraph graph, ListingMethod method) {
    return new Lister(family, graph, method, false);
  }

  /**
   * Returns a lister of <em>conflicts</em>: copies less their {@linkplain Family#sparePair spare
   * pair}. Every solution edits a pair of each conflict. The spare pair does not count as one of
   * its pairs, for skipping or for listing through a pair, and a copy is listed once for each pair
   * that can play that part. So for {C4, P4} a conflict is a-u-v-b without ab, and a C4 has four.
   */
  public static Lister ofConflicts(Family family, BitGraph graph) {
    return ofConflicts(family, graph, ListingMethod.AUTO);
  }

  /** Returns a lister of conflicts that uses the method for the patterns that it takes. */
  public static Lister ofConflicts(Family family, BitGraph graph, ListingMethod method) {
    return new Lister(family, graph, method, true);
  }

  /** Lists all copies. */
  public boolean forEach(CopyVisitor visitor) {
    return forEach(null, visitor);
  }

  /**
   * Lists the copies with no pair in {@code skipped}. Pairs that the visitor adds to that set take
   * effect at once, so one call can build a maximal packing.
   */
  public boolean forEach(@Nullable BitGraph skipped, CopyVisitor visitor) {
    CopyVisitor receiver = begin(skipped, visitor);
    try {
      for (Search search : whole) {
        if (!search.forEach(receiver)) {
          return false;
        }
      }
      return true;
    } finally {
      current = null;
    }
  }

  /** Lists the copies that hold both of two distinct vertices, adjacent or not. */
  public boolean forEachThrough(int u, int v, CopyVisitor visitor) {
    return forEachThrough(u, v, null, visitor);
  }

  /** Lists the copies through a pair that have no pair in {@code skipped}, not even that one. */
  public boolean forEachThrough(int u, int v, @Nullable BitGraph skipped, CopyVisitor visitor) {
    if (Objects.checkIndex(u, rows.vertexCount) == Objects.checkIndex(v, rows.vertexCount)) {
      throw new IllegalArgumentException("a pair needs two vertices, not twice " + u);
    }
    CopyVisitor receiver = begin(skipped, visitor);
    try {
      if (skipped == null || !skipped.hasEdge(u, v)) {
        for (Search.Local search : local) {
          if (!search.forEachThrough(u, v, receiver)) {
            return false;
          }
        }
      }
      return true;
    } finally {
      current = null;
    }
  }

  private CopyVisitor begin(@Nullable BitGraph skipped, CopyVisitor visitor) {
    if (current != null) {
      throw new IllegalStateException("a visitor cannot use the lister that calls it");
    }
    if (skipped != null && skipped.vertexCount() != rows.vertexCount) {
      throw new IllegalArgumentException("the skipped pairs are for another number of vertices");
    }
    current = visitor;
    rows.skipped = skipped;
    return skipped == null ? visitor : filter;
  }

  /** The searches prune by the set as it was when they chose a vertex; it may have grown since. */
  private boolean visitUnlessSkipped(int pattern, int[] copy) {
    BitGraph skipped = Objects.requireNonNull(rows.skipped);
    for (int j = 1; j < copy.length; j++) {
      for (int i = 0; i < j; i++) {
        if (skipped.hasEdge(copy[i], copy[j]) && spares[pattern] != (1 << i | 1 << j)) {
          return true;
        }
      }
    }
    return Objects.requireNonNull(current).visit(pattern, copy);
  }
}
