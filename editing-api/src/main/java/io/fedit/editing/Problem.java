package io.fedit.editing;

import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The task of editing an instance, at least cost, until it has no induced subgraph from a family.
 * Costs that are {@code long}s are in the units of {@link io.fedit.graph.Costs}. Immutable.
 */
public final class Problem {
  /** The cost of what cannot be done: a forbidden edit, or no solution. Never add to it. */
  public static final long INFINITE = Long.MAX_VALUE;

  private final Instance instance;
  private final Family family;
  private final EditMode mode;
  private final long maxCost;
  private final @Nullable BigDecimal share;

  private final @Nullable FixedPairs fixed;

  /** The units that fixed pairs have cost before this problem begins. */
  private final long spent;

  private Problem(
      Instance instance,
      Family family,
      EditMode mode,
      long maxCost,
      @Nullable BigDecimal share,
      @Nullable FixedPairs fixed,
      long spent) {
    this.instance = instance;
    this.family = family;
    this.mode = mode;
    this.maxCost = maxCost;
    this.share = share;
    this.fixed = fixed;
    this.spent = spent;
  }

  public static Problem of(Instance instance, Family family) {
    return new Problem(
        instance, family, EditMode.INSERT_AND_DELETE, Instance.MAX_TOTAL_COST, null, null, 0);
  }

  /** Returns the problem in which every edit costs 1. */
  public static Problem of(Graph graph, Family family) {
    return of(Instance.of(graph), family);
  }

  public Problem withMode(EditMode newMode) {
    return new Problem(instance, family, newMode, maxCost, share, fixed, spent);
  }

  /**
   * Accepts only solutions in which these pairs have their states. An editor never sees them: the
   * {@link Solver} makes the edits that they ask for, and hands on a problem in which editing any
   * of them costs {@link #INFINITE}.
   */
  public Problem withFixed(FixedPairs pairs) {
    if (pairs.edges().vertexCount() != graph().vertexCount()) {
      throw new ConfigurationException(
          "the fixed pairs are for "
              + pairs.edges().vertexCount()
              + " vertices, but this is a "
              + graph());
    }
    return new Problem(instance, family, mode, maxCost, share, pairs, spent);
  }

  /** Accepts only solutions that cost at most this much, in the user's scale. */
  public Problem withMaxCost(BigDecimal cost) {
    if (cost.signum() < 0) {
      throw new ConfigurationException("the maximum cost must not be negative: " + cost);
    }
    long units = Math.min(Instance.MAX_TOTAL_COST, instance.costs().toUnits(cost));
    return new Problem(instance, family, mode, units, share, fixed, spent);
  }

  /** Asks for every optimal solution that is inclusion-minimal; with positive costs all are. */
  public Problem listingAll() {
    return listingWithin(BigDecimal.ZERO);
  }

  /** Asks for every inclusion-minimal solution within a share, such as 0.05, of the optimum. */
  public Problem listingWithin(BigDecimal newShare) {
    if (newShare.signum() < 0) {
      throw new ConfigurationException("the share must not be negative: " + newShare);
    }
    return new Problem(instance, family, mode, maxCost, newShare, fixed, spent);
  }

  /** Returns the problem of finding one optimal solution, with this family and mode. */
  public Problem on(Instance other) {
    return of(other, family).withMode(mode);
  }

  public Instance instance() {
    return instance;
  }

  public Graph graph() {
    return instance.graph();
  }

  public Family family() {
    return family;
  }

  public EditMode mode() {
    return mode;
  }

  public Optional<FixedPairs> fixed() {
    return Optional.ofNullable(fixed);
  }

  /** Returns the most units a solution may cost; {@link Instance#MAX_TOTAL_COST} if not limited. */
  public long maxCost() {
    return maxCost;
  }

  /** Returns whether many solutions are asked for. */
  public boolean isListing() {
    return share != null;
  }

  /** Returns the share above the optimum up to which solutions are to be listed. */
  public Optional<BigDecimal> listingShare() {
    return Optional.ofNullable(share);
  }

  /** Returns the most units that a listed solution may cost, given the optimum. */
  public long listingLimit(long optimum) {
    return BigDecimal.valueOf(optimum + spent)
        .multiply(BigDecimal.ONE.add(listingShare().orElse(BigDecimal.ZERO)))
        .subtract(BigDecimal.valueOf(spent))
        .min(BigDecimal.valueOf(maxCost))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }

  /** Returns the units it costs to edit a pair, or {@link #INFINITE} if that is not allowed. */
  public long cost(int u, int v) {
    return allows(u, v) ? instance.cost(u, v) : INFINITE;
  }

  /**
   * Returns the units the edits cost, or {@link #INFINITE} if one of them is not allowed, or one
   * that a fixed pair needs is missing.
   */
  public long cost(Edits edits) {
    // Millions of edits are counted by kind much faster than they are looked up one by one.
    boolean allowed =
        fixed == null
            && (mode == EditMode.INSERT_AND_DELETE
                || (edits.graph().equals(graph())
                    && (mode.allowsDeletion() ? edits.insertions() : edits.deletions()) == 0));
    for (int i = 0; !allowed && i < edits.size(); i++) {
      if (!allows(edits.source(i), edits.target(i))) {
        return INFINITE;
      }
    }
    boolean complete = fixed == null || isAmong(fixed.editsOf(graph()), edits);
    return complete ? instance.cost(edits) : INFINITE;
  }

  /** Returns what is left to do once the fixed pairs, which cost so many units, are edited. */
  Problem afterFixing(FixedPairs pairs, long units) {
    long left = maxCost == Instance.MAX_TOTAL_COST ? maxCost : maxCost - units;
    return new Problem(instance.afterFixing(pairs), family, mode, left, share, null, units);
  }

  private static boolean isAmong(Edits some, Edits all) {
    return IntStream.range(0, some.size())
        .allMatch(i -> all.contains(some.source(i), some.target(i)));
  }

  private boolean allows(int u, int v) {
    if (fixed != null && (graph().hasEdge(u, v) ? fixed.edges() : fixed.nonEdges()).hasEdge(u, v)) {
      return false;
    }
    return mode == EditMode.INSERT_AND_DELETE || graph().hasEdge(u, v) == mode.allowsDeletion();
  }
}
