package io.fedit.editing;

import io.fedit.graph.Edits;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An editor's view of one run: the problem, the settings and limits, and the best solution and
 * bound so far. Costs are in the units of {@link io.fedit.graph.Costs}. Thread-safe.
 *
 * <p>The {@code with} methods return views that share the solution and the bound, so editors can
 * take turns on one problem. {@link #on} starts on another problem, such as a component.
 */
public final class Run {
  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final Duration FOREVER = LONGEST.multipliedBy(2);

  private final Incumbent incumbent;
  private final Journal journal;
  private final Map<String, String> settings;
  private final Limits limits;
  private final @Nullable Proof proof;

  /** The deadline counts from the start of the whole run. An effort of 0 is none. */
  private record Limits(
      long seed, int threads, double effort, Duration deadline, BooleanSupplier cancelled) {}

  private Run(
      Incumbent incumbent,
      Journal journal,
      Map<String, String> settings,
      Limits limits,
      @Nullable Proof proof) {
    this.proof = proof;
    this.incumbent = incumbent;
    this.journal = journal;
    this.settings = settings;
    this.limits = limits;
  }

  static Run start(Incumbent incumbent, Journal journal, Map<String, String> settings) {
    return new Run(incumbent, journal, settings, new Limits(0, 1, 0, FOREVER, () -> false), null);
  }

  public Problem problem() {
    return incumbent.problem();
  }

  /** Returns the user's value for an option, or its default. Read it outside of loops. */
  public <T> T option(Option<T> option) {
    String text = settings.get(option.key());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  /** Returns whether the user gave a value for the option. */
  public boolean isSet(Option<?> option) {
    return settings.containsKey(option.key());
  }

  public long seed() {
    return limits.seed;
  }

  /** Returns how many threads the editor may keep busy, the calling one included. */
  public int threads() {
    return limits.threads;
  }

  /**
   * If present, a heuristic does this multiple of its usual quick search and returns, and does not
   * use up the time limit. Work counted this way does not depend on the clock.
   */
  public OptionalDouble effort() {
    return limits.effort > 0 ? OptionalDouble.of(limits.effort) : OptionalDouble.empty();
  }

  /** Returns the time left, never negative, if there is a limit. */
  public Optional<Duration> remaining() {
    if (limits.deadline.equals(FOREVER)) {
      return Optional.empty();
    }
    Duration left = limits.deadline.minus(journal.elapsed());
    return Optional.of(left.isNegative() ? Duration.ZERO : left);
  }

  /**
   * Returns whether the problem is solved, the time is up or the run cancelled. Reads the clock.
   */
  public boolean shouldStop() {
    return isSolved()
        || journal.elapsed().compareTo(limits.deadline) >= 0
        || limits.cancelled.getAsBoolean();
  }

  /**
   * Returns whether nothing is left to do: the bound exceeds the maximum cost, or it meets the best
   * solution, or, for a listing, the list is complete.
   */
  public boolean isSolved() {
    return incumbent.isSolved();
  }

  /** Hands in a solution, and returns whether it is the cheapest so far. */
  public boolean offer(Edits solution) {
    return incumbent.offer(solution);
  }

  /** Shows the user a cost that has been reached, where building its edits would take too long. */
  public void announceCost(long cost) {
    incumbent.announce(cost);
  }

  /** Returns the cheapest solution so far. It may exceed the problem's maximum cost. */
  public Optional<Edits> best() {
    return incumbent.best();
  }

  /** Returns the cost of {@link #best}, or {@link Problem#INFINITE}. */
  public long bestCost() {
    return incumbent.cost();
  }

  /**
   * Hands in a proof that no solution costs less than {@code bound}. {@link Problem#INFINITE} says
   * that there is no solution; {@link #bestCost} says that the best one is optimal. A run that has
   * a {@link #proof} ignores it, since the certificate would not show why it holds.
   *
   * @throws IllegalStateException if a known solution contradicts the bound
   */
  public void proveBound(long bound) {
    if (proof == null) {
      certifyBound(bound);
    }
  }

  /** Returns where the reasons for bounds go, if a certificate is being written. */
  public Optional<Proof> proof() {
    return Optional.ofNullable(proof);
  }

  /**
   * Like {@link #proveBound}, for a bound that the editor backs with steps in the {@link #proof},
   * if there is one, before it returns.
   */
  public void certifyBound(long bound) {
    incumbent.raiseBound(bound);
  }

  public long lowerBound() {
    return incumbent.bound();
  }

  /** Hands in one solution of a listing. Each must be handed in only once. */
  public void list(Edits solution) {
    incumbent.list(solution);
  }

  /** Says that every solution that was asked for has been listed. */
  public void completeListing() {
    incumbent.completeListing();
  }

  /** Tells the user something in a sentence. A repeated note is passed on once. */
  public void note(String note) {
    journal.note(note);
  }

  /** Adds to a statistic of the result, named like an option. Call it outside of hot loops. */
  public void count(String statistic, long amount) {
    journal.count(statistic, amount);
  }

  /** Starts on another problem, with no solution or bound, and these settings and limits. */
  public Run on(Problem other) {
    return on(other, solution -> {});
  }

  /** Starts on another problem, whose listed solutions go to the consumer, one at a time. */
  public Run on(Problem other, Consumer<Edits> solutions) {
    return on(new Incumbent(other, Incumbent.Audience.NONE, solutions)).with((Proof) null);
  }

  /** Starts on another problem, which the certificate knows by this proof. */
  public Run onCertified(Problem other, Proof otherProof) {
    return on(other).with(otherProof);
  }

  Run on(Incumbent other) {
    return new Run(other, journal, settings, limits, proof);
  }

  Run with(@Nullable Proof newProof) {
    return new Run(incumbent, journal, settings, limits, newProof);
  }

  public Run withSeed(long seed) {
    return with(new Limits(seed, limits.threads, limits.effort, limits.deadline, limits.cancelled));
  }

  public Run withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    return with(new Limits(limits.seed, threads, limits.effort, limits.deadline, limits.cancelled));
  }

  /** Sets the {@link #effort}; 0 removes it. */
  public Run withEffort(double effort) {
    return with(new Limits(limits.seed, limits.threads, effort, limits.deadline, limits.cancelled));
  }

  /** Returns a view that stops this long from now, or when this one does. */
  public Run withTimeLimit(Duration limit) {
    Duration now = journal.elapsed();
    // However long, a limit stays a limit: editors end by themselves where there is none.
    Duration end = now.plus(limit.compareTo(LONGEST) < 0 ? limit : LONGEST);
    Duration deadline = end.compareTo(limits.deadline) < 0 ? end : limits.deadline;
    return with(new Limits(limits.seed, limits.threads, limits.effort, deadline, limits.cancelled));
  }

  /** Returns a view that also stops once the condition has held. It is polled from any thread. */
  public Run withStopCondition(BooleanSupplier condition) {
    // Work that was cut short must not later be taken for finished, so a stop is for good.
    AtomicBoolean held = new AtomicBoolean();
    BooleanSupplier either =
        () -> {
          if (!held.get() && (limits.cancelled.getAsBoolean() || condition.getAsBoolean())) {
            held.set(true);
          }
          return held.get();
        };
    return with(new Limits(limits.seed, limits.threads, limits.effort, limits.deadline, either));
  }

  private Run with(Limits newLimits) {
    return new Run(incumbent, journal, settings, newLimits, proof);
  }
}
