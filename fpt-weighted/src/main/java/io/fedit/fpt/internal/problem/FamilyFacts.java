package io.fedit.fpt.internal.problem;

import io.fedit.graph.BitGraph;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the editors derive from a family's patterns, once for all kernels. Immutable. */
public final class FamilyFacts {
  private static final int MAX_OPEN_PAIRS = 4;
  private static final int MAX_OPENED_SIZE = 7;

  private static volatile @Nullable FamilyFacts latest;

  private final Family family;

  /** For each pattern, the two vertices of each pair of a conflict in turn. Do not modify it. */
  public final int[][] conflictEnds;

  /** The patterns with as many open pairs as were found; the more, the stronger their rows. */
  public final List<Shape> shapes;

  // Whether all free graphs are of this kind.
  public final boolean onlyClusters;
  public final boolean onlyQuasiThreshold;

  // Whether all graphs of this kind are free.
  public final boolean allSplit;
  public final boolean allThreshold;

  // Whether a free graph stays free with this added.
  public final boolean components;
  public final boolean isolatedVertices;
  public final boolean trueTwins;
  public final boolean falseTwins;

  private FamilyFacts(Family family) {
    this.family = family;
    conflictEnds = Shape.endsOf(family);
    shapes = widestShapes(family);
    onlyClusters = family.implies(Families.cluster());
    onlyQuasiThreshold = family.implies(Families.quasiThreshold());
    components = family.hasIndependentComponents();
    allSplit = Families.split().implies(family);
    allThreshold = Families.threshold().implies(family);
    isolatedVertices = family.patterns().stream().allMatch(p -> degrees(p).allMatch(d -> d > 0));
    trueTwins = family.canMergeTrueTwins();
    falseTwins = family.canMergeFalseTwins();
  }

  public static FamilyFacts of(Family family) {
    FamilyFacts facts = latest;
    if (facts == null || !facts.family.equals(family)) {
      facts = new FamilyFacts(family);
      latest = facts;
    }
    return facts;
  }

  public static IntStream degrees(Pattern pattern) {
    Shape shape = new Shape(pattern);
    return IntStream.range(0, pattern.size()).map(v -> (int) shape.neighbors(v).count());
  }

  /** Opens pairs greedily, from each pair on, and keeps the widest shape of each pattern. */
  private static List<Shape> widestShapes(Family family) {
    Map<List<Integer>, Shape> distinct = new LinkedHashMap<>();
    for (Pattern pattern : family.patterns()) {
      Shape whole = new Shape(pattern);
      int[] ends = whole.ends(false);
      Shape widest = whole;
      for (int first = 0; first < ends.length && pattern.size() <= MAX_OPENED_SIZE; first += 2) {
        Shape shape = whole;
        for (int i = first;
            i < ends.length && shape.ends(true).length < 2 * MAX_OPEN_PAIRS;
            i += 2) {
          Shape wider = shape.opening(ends[i], ends[i + 1]);
          if (isForbidden(wider, family)) {
            shape = wider;
          } else if (i == first) {
            break;
          }
        }
        widest = shape.ends(true).length > widest.ends(true).length ? shape : widest;
      }
      distinct.putIfAbsent(widest.invariant(), widest);
    }
    return List.copyOf(distinct.values());
  }

  private static boolean isForbidden(Shape shape, Family family) {
    BitGraph graph = BitGraph.empty(shape.pattern().size());
    int[] closed = shape.ends(false);
    for (int i = 0; i < closed.length; i += 2) {
      graph.set(closed[i], closed[i + 1], shape.pattern().hasEdge(closed[i], closed[i + 1]));
    }
    int[] open = shape.ends(true);
    for (int edges = 0; edges < 1 << (open.length / 2); edges++) {
      for (int i = 0; i < open.length; i += 2) {
        graph.set(open[i], open[i + 1], (edges >>> (i / 2) & 1) != 0);
      }
      if (Subgraphs.find(graph.toGraph(), family).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
