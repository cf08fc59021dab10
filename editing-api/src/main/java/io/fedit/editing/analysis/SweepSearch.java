package io.fedit.editing.analysis;

import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFileException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Sweep}, whose comment has the three phases. Not thread-safe. */
final class SweepSearch {
  /** The quick searches may take this share of the time, since the choice rests on them. */
  private static final double QUICK_SHARE = 0.85;

  private static final double SHORTEST_SECONDS = 0.01;

  private static final int REFINEMENTS = 6;

  /** A step of the ladder is halved at most this often. */
  private static final int MAX_HALVINGS = 2;

  /** Below this share of its top, modularity has collapsed: the communities have run together. */
  private static final double COLLAPSE = 0.5;

  /** A top below this may be chance, and nothing is concluded from a fall. */
  private static final double CLEAR_MODULARITY = 0.1;

  private final Axis axis;
  private final Function<Instance, Problem> problems;
  private final Solver solver;
  private final Duration time;
  private final BooleanSupplier cancelled;
  private final Consumer<SweepStep> observer;
  private final long begin = System.nanoTime();
  private final NavigableMap<BigDecimal, SweepStep> steps;

  /** For each value, how often the step from it to the next coarser one has been halved. */
  private final Map<BigDecimal, Integer> halvings = new TreeMap<>();

  /** What a quick search has turned out to need before it gains anything. */
  private double leastSeconds;

  SweepSearch(
      Axis axis,
      Function<Instance, Problem> problems,
      Solver solver,
      Duration time,
      BooleanSupplier cancelled,
      Consumer<SweepStep> observer) {
    this.axis = axis;
    this.problems = problems;
    this.solver = solver;
    this.time = time;
    this.cancelled = cancelled;
    this.observer = observer;
    this.steps = new TreeMap<>(axis.finestFirst());
  }

  /** Tries the given values, all of them even if time runs out. */
  SweepResult visit(List<BigDecimal> values, @Nullable Graph start) {
    for (int i = 0; i < values.size() && (i == 0 || !isCancelled()); i++) {
      BigDecimal value = values.get(i);
      searchQuickly(
          value,
          axis.instances().apply(value),
          start,
          secondsLeft(QUICK_SHARE) / (values.size() - i));
    }
    return improveAll();
  }

  /** Picks the values itself. */
  SweepResult explore(@Nullable Graph start) {
    climbLadder(start);
    for (int left = REFINEMENTS; left > 0 && hasTime(); left--) {
      BigDecimal finer = widestPromisingStep();
      if (finer == null) {
        break;
      }
      BigDecimal value = axis.between(finer, steps.higherKey(finer));
      halvings.put(value, halvings.merge(finer, 1, Integer::sum));
      if (!steps.containsKey(value)) {
        searchLongEnough(value, axis.instances().apply(value), null, left);
      }
    }
    return improveAll();
  }

  private void climbLadder(@Nullable Graph start) {
    List<BigDecimal> ladder = axis.ladder();
    for (int i = 0; i < ladder.size() && (i == 0 || (hasTime() && !hasCollapsed())); i++) {
      Instance instance;
      try {
        instance = axis.instances().apply(ladder.get(i));
      } catch (GraphFileException e) {
        // The ladder ends where the options do, as at the score of the unlisted pairs.
        if (i == 0) {
          throw e;
        }
        return;
      }
      searchLongEnough(ladder.get(i), instance, start, ladder.size() - i + REFINEMENTS / 2);
    }
  }

  private boolean hasCollapsed() {
    double top = SweepResult.score(result().highest());
    return top > CLEAR_MODULARITY
        && SweepResult.score(steps.lastEntry().getValue()) < COLLAPSE * top;
  }

  /** Returns the finer end of the widest step beside the chosen value or the highest, if any. */
  private @Nullable BigDecimal widestPromisingStep() {
    SweepResult soFar = result();
    return Stream.of(soFar.chosen().value(), soFar.highest().value())
        .flatMap(value -> Stream.concat(Stream.ofNullable(steps.lowerKey(value)), Stream.of(value)))
        .filter(finer -> steps.higherKey(finer) != null)
        .filter(finer -> halvings.getOrDefault(finer, 0) < MAX_HALVINGS)
        .min(Comparator.comparingInt(finer -> halvings.getOrDefault(finer, 0)))
        .orElse(null);
  }

  /**
   * Gives the value its share of the time. On a large graph, setting up can take all of that, and
   * the row would just repeat its neighbour. Fewer values with more time each then tell more.
   */
  private void searchLongEnough(
      BigDecimal value, Instance instance, @Nullable Graph first, int left) {
    double seconds = Math.max(leastSeconds, secondsLeft(QUICK_SHARE) / left);
    while (!searchQuickly(value, instance, first, seconds)) {
      leastSeconds = 2 * Math.max(seconds, SHORTEST_SECONDS);
      if (!hasTime()) {
        return;
      }
      seconds = leastSeconds;
    }
  }

  /**
   * Starts from the finer neighbour, since a search merges communities more easily than it splits.
   * Returns false if the time ran out before the search had improved on that start.
   */
  private boolean searchQuickly(
      BigDecimal value, Instance instance, @Nullable Graph first, double seconds) {
    Problem problem = problems.apply(instance);
    if (problem.isListing()) {
      throw new ConfigurationException("a sweep cannot list solutions");
    }
    Map.Entry<BigDecimal, SweepStep> neighbor = steps.lowerEntry(value);
    Result before = neighbor == null ? null : neighbor.getValue().result();
    Graph edited = before != null && before.hasSolution() ? before.editedGraph() : first;
    Edits start = edited == null ? null : Edits.between(problem.graph(), edited);
    Solver quick = solver.quickFor(problem);
    // At another threshold, the same edited graph may take a kind of edit that is not allowed.
    if (start == null || problem.cost(start) == Problem.INFINITE) {
      keep(value, quick.edit(problem, lasting(seconds)));
      return true;
    }
    Result result = quick.improve(problem, start, lasting(seconds));
    keep(value, result);
    return result.status() != Status.FEASIBLE
        || problem.cost(result.edits()) < problem.cost(start)
        || result.elapsed().toMillis() < (long) (1000 * seconds);
  }

  /** The others share half of the time; the chosen value comes last and takes all that is left. */
  private SweepResult improveAll() {
    SweepStep favorite = result().chosen();
    List<SweepStep> others =
        steps.values().stream().filter(step -> !step.equals(favorite) && isOpen(step)).toList();
    double reserved = isOpen(favorite) ? secondsLeft(1) / 2 : 0;
    for (int i = 0; i < others.size(); i++) {
      improve(others.get(i), (secondsLeft(1) - reserved) / (others.size() - i));
    }
    improve(result().chosen(), secondsLeft(1));
    return result();
  }

  private void improve(SweepStep step, double seconds) {
    Result old = step.result();
    if (isOpen(step) && seconds > 0 && !isCancelled()) {
      keep(
          step.value(),
          old.hasSolution()
              ? solver.resume(old.problem(), old.edits(), old.lowerBound(), lasting(seconds))
              : solver.edit(old.problem(), lasting(seconds)));
    }
  }

  private static boolean isOpen(SweepStep step) {
    Status status = step.result().status();
    return status == Status.FEASIBLE || status == Status.UNKNOWN;
  }

  private void keep(BigDecimal value, Result result) {
    SweepStep step = axis.judge(value, result);
    steps.put(value, step);
    observer.accept(step);
  }

  private SweepResult result() {
    return new SweepResult(steps.values(), axis.rule());
  }

  private Budget lasting(double seconds) {
    return Budget.of(Duration.ofMillis((long) (1000 * seconds))).cancelledWhen(cancelled);
  }

  /** Returns the time until this share of the whole is used up. */
  private double secondsLeft(double share) {
    double whole = (double) time.toSeconds() + time.toNanosPart() / 1e9;
    return Math.max(0, share * whole - (double) (System.nanoTime() - begin) / 1e9);
  }

  private boolean hasTime() {
    return secondsLeft(1) > leastSeconds && !isCancelled();
  }

  private boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }
}
