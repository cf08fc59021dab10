package io.fedit.editing.analysis;

import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Problem;
import io.fedit.editing.Solver;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFile;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Edits a graph at several resolutions, and chooses one. The resolution is the threshold of scored
 * pairs, or the cost of an insertion. Immutable.
 *
 * <ol>
 *   <li>A {@linkplain Solver#quickFor quick search} at each value of a wide ladder, from small
 *       communities to large, each starting from the one before, until modularity has collapsed.
 *   <li>Further values halfway between the most promising and their neighbours.
 *   <li>The solver itself improves and bounds each result in the time that is left.
 * </ol>
 *
 * <p>Of the values within 10% of the highest modularity, it chooses the one of the shortest {@link
 * SweepStep#codeLength}. Of e-values, it chooses the finest within 1% of the highest modularity.
 */
public final class Sweep {
  /** How long {@link #run(Solver)} takes at most. */
  public static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

  private final Axis axis;
  private final Function<Instance, Problem> problems;
  private final List<BigDecimal> values;
  private final @Nullable Graph start;
  private final Consumer<SweepStep> observer;

  private Sweep(
      Axis axis,
      Function<Instance, Problem> problems,
      List<BigDecimal> values,
      @Nullable Graph start,
      Consumer<SweepStep> observer) {
    this.axis = axis;
    this.problems = problems;
    this.values = values;
    this.start = start;
    this.observer = observer;
  }

  private Sweep(Axis axis, Function<Instance, Problem> problems) {
    this(axis, problems, List.of(), null, step -> {});
  }

  /**
   * Varies the threshold. Communities are judged on one graph for all values: for e-values that of
   * the hits up to 0.01, and otherwise that of the pairs, weighted by how much better they score
   * than the median pair.
   *
   * @param problems gives each instance its family, and perhaps a mode or fixed pairs
   * @throws ConfigurationException if the file has no scores
   */
  public static Sweep overThresholds(GraphFile file, Function<Instance, Problem> problems) {
    return new Sweep(Axis.ofThresholds(file), problems);
  }

  /** Varies the cost of inserting a pair that has no weight in the file. */
  public static Sweep overInsertionCosts(GraphFile file, Function<Instance, Problem> problems) {
    return new Sweep(Axis.ofInsertionCosts(file::instanceWithInsertCost), problems);
  }

  /** Varies the cost of an insertion, where a deletion costs 1. */
  public static Sweep overInsertionCosts(Graph graph, Function<Instance, Problem> problems) {
    return new Sweep(Axis.ofInsertionCosts(cost -> withInsertionCost(graph, cost)), problems);
  }

  private static Instance withInsertionCost(Graph graph, BigDecimal cost) {
    int decimals = Math.max(0, cost.scale());
    long scale = BigDecimal.TEN.pow(decimals).longValueExact();
    long insertion = cost.movePointRight(decimals).longValueExact();
    return Instance.of(graph, Costs.builder(0, scale).insertion(insertion).build());
  }

  /** Tries exactly these values, and none of its own. */
  public Sweep withValues(Collection<BigDecimal> chosen) {
    if (chosen.isEmpty()) {
      throw new ConfigurationException("a sweep needs at least one value");
    }
    NavigableSet<BigDecimal> sorted = new TreeSet<>(axis.finestFirst());
    sorted.addAll(chosen);
    return new Sweep(axis, problems, List.copyOf(sorted), start, observer);
  }

  /** Starts the first value from this edited graph, which must be free of the family. */
  public Sweep withStart(Graph edited) {
    return new Sweep(axis, problems, values, edited, observer);
  }

  /** Tells of each step as it ends, in the calling thread. A value comes again when improved. */
  public Sweep withObserver(Consumer<SweepStep> newObserver) {
    return new Sweep(axis, problems, values, start, newObserver);
  }

  /** Sweeps for 30 seconds, or until all steps are proved optimal. */
  public SweepResult run(Solver solver) {
    return run(solver, DEFAULT_TIME, () -> false);
  }

  /**
   * Sweeps until all steps are proved optimal, the time for the whole sweep is up, the condition
   * holds or the thread is interrupted. There is always at least one step.
   *
   * @param cancelled is polled often, from any thread
   * @throws ConfigurationException if the problems list solutions, or the editor cannot take them
   */
  public SweepResult run(Solver solver, Duration time, BooleanSupplier cancelled) {
    SweepSearch search = new SweepSearch(axis, problems, solver, time, cancelled, observer);
    return values.isEmpty() ? search.explore(start) : search.visit(values, start);
  }
}
