package io.fedit.graph;

import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * What it costs to edit each pair of vertices. Some pairs are <em>listed</em> with a cost of their
 * own; all others share one insertion and one deletion cost, so sparse input stays sparse.
 *
 * <p>Costs are whole numbers of <em>units</em>, which makes sums exact. The builder picks the
 * largest unit that divides every cost, so an editor may round a lower bound up to a whole unit.
 * {@link #toDecimal} converts to the user's scale. Immutable.
 */
public final class Costs {
  /** The cost of a listed pair that must not be edited. Never add to it. */
  public static final long FORBIDDEN = Long.MAX_VALUE;

  private static final Costs UNIT = builder(0, 1).build();

  private final Graph listed;
  private final long[] arcCosts;
  private final long insertion;
  private final long deletion;
  // One unit is worth step / scale.
  private final long step;
  private final long scale;

  private Costs(
      Graph listed, long[] arcCosts, long insertion, long deletion, long step, long scale) {
    this.listed = listed;
    this.arcCosts = arcCosts;
    this.insertion = insertion;
    this.deletion = deletion;
    this.step = step;
    this.scale = scale;
  }

  /** Returns the costs under which every edit costs 1, for a graph of any size. */
  public static Costs unit() {
    return UNIT;
  }

  /**
   * Starts costs for a graph with this many vertices. They are given to the builder in multiples of
   * {@code 1 / scale}: with a scale of 100, 250 means 2.5.
   */
  public static Builder builder(int vertexCount, long scale) {
    return new Builder(vertexCount, 1, scale);
  }

  /**
   * Starts costs for another graph, with these costs for unlisted pairs. They are given to the
   * builder in these units, and are worth the same in the user's scale.
   */
  public Builder derive(int vertexCount) {
    return new Builder(vertexCount, step, scale).insertion(insertion).deletion(deletion);
  }

  /** Returns the units it costs to insert an unlisted pair. */
  public long insertion() {
    return insertion;
  }

  /** Returns the units it costs to delete an unlisted pair. */
  public long deletion() {
    return deletion;
  }

  /** Returns whether no pair is listed. */
  public boolean isUniform() {
    return arcCosts.length == 0;
  }

  /** Returns the graph of the listed pairs, which may have no vertices if {@link #isUniform}. */
  public Graph listedPairs() {
    return listed;
  }

  /** Returns the units it costs to edit the pair with this arc in {@link #listedPairs}. */
  public long listedCost(int arc) {
    return arcCosts[arc];
  }

  /** Converts units to the user's scale, without trailing zeros. */
  public BigDecimal toDecimal(long units) {
    BigDecimal value =
        BigDecimal.valueOf(units)
            .multiply(BigDecimal.valueOf(step))
            .divide(BigDecimal.valueOf(scale), MathContext.DECIMAL128)
            .stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
  }

  /** Returns the most units that are worth at most {@code cost}, capped at the largest long. */
  public long toUnits(BigDecimal cost) {
    if (cost.compareTo(toDecimal(Long.MAX_VALUE)) >= 0) {
      return Long.MAX_VALUE;
    }
    long units =
        cost.multiply(BigDecimal.valueOf(scale))
            .divide(BigDecimal.valueOf(step), 0, RoundingMode.FLOOR)
            .longValueExact();
    // A unit such as 1/3 has no exact decimal, yet its decimal has to convert back.
    return toDecimal(units + 1).compareTo(cost) <= 0 ? units + 1 : units;
  }

  /** Returns these costs, in the same unit, with the edges of {@code pairs} {@link #FORBIDDEN}. */
  Costs forbidding(Graph pairs) {
    GraphBuilder union = Graph.builder(pairs.vertexCount());
    listed.forEachEdge(union::addEdge);
    pairs.forEachEdge(union::addEdge);
    Graph all = union.build();
    long[] costs = new long[2 * all.edgeCount()];
    for (int u = 0; u < all.vertexCount(); u++) {
      for (int arc = all.firstArc(u); arc < all.endArc(u); arc++) {
        int v = all.target(arc);
        costs[arc] = pairs.hasEdge(u, v) ? FORBIDDEN : arcCosts[listed.arc(u, v)];
      }
    }
    return new Costs(all, costs, insertion, deletion, step, scale);
  }

  long of(int u, int v, boolean edge) {
    int arc = isUniform() ? -1 : listed.arc(u, v);
    if (arc >= 0) {
      return arcCosts[arc];
    }
    return edge ? deletion : insertion;
  }

  /** Restricts to the vertices. The unit stays, so that costs of parts add up. */
  Costs induced(int[] vertices) {
    if (isUniform()) {
      return this;
    }
    Graph part = listed.induced(vertices);
    long[] costs = new long[2 * part.edgeCount()];
    for (int u = 0; u < vertices.length; u++) {
      for (int arc = part.firstArc(u); arc < part.endArc(u); arc++) {
        costs[arc] = arcCosts[listed.arc(vertices[u], vertices[part.target(arc)])];
      }
    }
    return new Costs(part, costs, insertion, deletion, step, scale);
  }

  /** Collects costs, none of them negative. Not thread-safe. */
  public static final class Builder {
    private final int vertexCount;
    private final long step;
    private final long scale;
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList costs = new LongArrayList();
    private long insertion;
    private long deletion;

    private Builder(int vertexCount, long step, long scale) {
      if (scale <= 0) {
        throw new IllegalArgumentException("the scale must be positive: " + scale);
      }
      this.vertexCount = vertexCount;
      this.step = step;
      this.scale = scale;
      this.insertion = scale;
      this.deletion = scale;
    }

    /** Sets the cost of inserting an unlisted pair; by default it is worth 1. */
    public Builder insertion(long cost) {
      insertion = checked(cost);
      return this;
    }

    /** Sets the cost of deleting an unlisted pair; by default it is worth 1. */
    public Builder deletion(long cost) {
      deletion = checked(cost);
      return this;
    }

    /**
     * Lists a pair, which may be {@link #FORBIDDEN}. If it is listed again, the last cost holds.
     */
    public Builder set(int u, int v, long cost) {
      if (Objects.checkIndex(u, vertexCount) == Objects.checkIndex(v, vertexCount)) {
        throw new IllegalArgumentException("a pair needs two vertices, not twice " + u);
      }
      costs.add(checked(cost));
      ends.add(u);
      ends.add(v);
      return this;
    }

    public Costs build() {
      Graph listed =
          CsrGraph.fromEdges(Labels.numbered(vertexCount, 0), ends.elements(), costs.size());
      // Where every pair is listed, the defaults would only spoil the common divisor.
      boolean complete = vertexCount > 1 && listed.edgeCount() == Pairs.count(vertexCount);
      long unlistedInsertion = complete ? 0 : insertion;
      long unlistedDeletion = complete ? 0 : deletion;
      long divisor = ArithmeticUtils.gcd(unlistedInsertion, unlistedDeletion);
      for (int i = 0; i < costs.size() && divisor != 1; i++) {
        long cost = costs.getLong(i);
        if (cost != FORBIDDEN && (divisor == 0 || cost % divisor != 0)) {
          divisor = ArithmeticUtils.gcd(divisor, cost);
        }
      }
      // Where the larger unit would not fit a long, the smaller one does as well.
      divisor = divisor == 0 || divisor > Long.MAX_VALUE / step ? 1 : divisor;
      long[] arcCosts = new long[2 * listed.edgeCount()];
      for (int i = 0; i < costs.size(); i++) {
        int u = ends.getInt(2 * i);
        int v = ends.getInt(2 * i + 1);
        long cost = costs.getLong(i);
        arcCosts[listed.arc(Math.min(u, v), Math.max(u, v))] =
            cost == FORBIDDEN ? cost : cost / divisor;
      }
      mirror(CsrGraph.of(listed), arcCosts);
      return new Costs(
          listed,
          arcCosts,
          unlistedInsertion / divisor,
          unlistedDeletion / divisor,
          divisor * step,
          scale);
    }

    /** Copies to each arc that points down the cost of its reverse; those come in row order. */
    private static void mirror(CsrGraph listed, long[] arcCosts) {
      int[] next = listed.offsets().clone();
      for (int u = 0; u < listed.vertexCount(); u++) {
        for (int arc = next[u]; arc < listed.endArc(u); arc++) {
          arcCosts[next[listed.target(arc)]++] = arcCosts[arc];
        }
      }
    }

    private static long checked(long cost) {
      if (cost < 0) {
        throw new IllegalArgumentException("a cost must not be negative: " + cost);
      }
      return cost;
    }
  }
}
