package io.fedit.editing;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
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

  private Problem(
      Instance instance, Family family, EditMode mode, long maxCost, @Nullable BigDecimal share) {
    this.instance = instance;
    this.family = family;
    this.mode = mode;
    this.maxCost = maxCost;
    this.share = share;
  }

  public static Problem of(Instance instance, Family family) {
    return new Problem(instance, family, EditMode.INSERT_AND_DELETE, Instance.MAX_TOTAL_COST, null);
  }

  /** Returns the problem in which every edit costs 1. */
  public static Problem of(Graph graph, Family family) {
    return of(Instance.of(graph), family);
  }

  public Problem withMode(EditMode newMode) {
    return new Problem(instance, family, newMode, maxCost, share);
  }

  /** Accepts only solutions that cost at most this much, in the user's scale. */
  public Problem withMaxCost(BigDecimal cost) {
    if (cost.signum() < 0) {
      throw new ConfigurationException("the maximum cost must not be negative: " + cost);
    }
    long units = Math.min(Instance.MAX_TOTAL_COST, instance.costs().toUnits(cost));
    return new Problem(instance, family, mode, units, share);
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
    return new Problem(instance, family, mode, maxCost, newShare);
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
    return BigDecimal.valueOf(optimum)
        .multiply(BigDecimal.ONE.add(listingShare().orElse(BigDecimal.ZERO)))
        .min(BigDecimal.valueOf(maxCost))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }

  /** Returns the units it costs to edit a pair, or {@link #INFINITE} if the mode forbids it. */
  public long cost(int u, int v) {
    return allows(u, v) ? instance.cost(u, v) : INFINITE;
  }

  /** Returns the units the edits cost, or {@link #INFINITE} if the mode forbids one of them. */
  public long cost(Edits edits) {
    for (int i = 0; i < edits.size(); i++) {
      if (!allows(edits.source(i), edits.target(i))) {
        return INFINITE;
      }
    }
    return instance.cost(edits);
  }

  private boolean allows(int u, int v) {
    return mode == EditMode.INSERT_AND_DELETE || graph().hasEdge(u, v) == mode.allowsDeletion();
  }
}
