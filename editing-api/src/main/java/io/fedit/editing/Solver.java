package io.fedit.editing;

import io.fedit.editing.internal.SearchTime;
import io.fedit.graph.Edits;
import io.fedit.graph.io.Output;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An editor with its settings, ready to run. Immutable and thread-safe: each {@code with} method
 * returns a new solver. By default it uses one thread and the seed 1.
 */
public final class Solver {

  private final Editors editors;
  private final String name;
  private final Map<String, String> settings;
  private final long seed;
  private final int threads;
  private final Listener listener;
  private final double effort;
  private final @Nullable Output certificate;

  Solver(Editors editors, String name) {
    this(editors, name, Map.of(), 1, 1, new Listener() {}, 0, null);
  }

  private Solver(
      Editors editors,
      String name,
      Map<String, String> settings,
      long seed,
      int threads,
      Listener listener,
      double effort,
      @Nullable Output certificate) {
    this.certificate = certificate;
    this.editors = editors;
    this.name = name;
    this.settings = settings;
    this.seed = seed;
    this.threads = threads;
    this.listener = listener;
    this.effort = effort;
  }

  /** Returns the name that the editor is bound to. */
  public String name() {
    return name;
  }

  /** Returns the editor, for its description and options. */
  public Editor editor() {
    return editors.editor(name);
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  /**
   * Sets an option of any installed editor, since editors call on each other.
   *
   * @throws ConfigurationException if there is no such option, or the value does not fit
   */
  public Solver withOption(String key, String value) {
    editors.option(key).parse(value);
    Map<String, String> more = new HashMap<>(settings);
    more.put(key, value);
    return new Solver(
        editors, name, Map.copyOf(more), seed, threads, listener, effort, certificate);
  }

  public Solver withSeed(long newSeed) {
    return new Solver(editors, name, settings, newSeed, threads, listener, effort, certificate);
  }

  public Solver withThreads(int newThreads) {
    if (newThreads < 1) {
      throw new ConfigurationException("at least one thread is needed, not " + newThreads);
    }
    return new Solver(editors, name, settings, seed, newThreads, listener, effort, certificate);
  }

  public Solver withListener(Listener newListener) {
    return new Solver(editors, name, settings, seed, threads, newListener, effort, certificate);
  }

  /**
   * Returns a solver for one run, which streams a {@link Certificate} of its lower bound to the
   * output. The caller commits the output afterwards. Bounds that cannot be certified are left out
   * of that run, also one that it resumes from.
   *
   * @throws ConfigurationException if the editor writes no certificates
   */
  public Solver withCertificate(Output out) {
    if (!editor().certifies()) {
      List<String> able =
          editors.names().stream().filter(other -> editors.editor(other).certifies()).toList();
      throw new ConfigurationException(
          "the editor '"
              + name
              + "' writes no certificate; choose from "
              + String.join(", ", able));
    }
    return new Solver(editors, name, settings, seed, threads, listener, effort, out);
  }

  /**
   * Returns a solver with these settings that makes one quick search and does not use up a time
   * limit, for those who need many good solutions and no proof. In place of {@code auto} or an
   * exact editor it runs the best installed heuristic for the problem, if there is one.
   */
  public Solver quickFor(Problem problem) {
    Editor quick = editor();
    if (quick.isExact() || name.equals("auto")) {
      quick = editors.bestFor(problem, other -> !other.isExact()).orElse(quick);
    }
    return new Solver(editors, nameOf(quick), settings, seed, threads, listener, 1, null);
  }

  private String nameOf(Editor editor) {
    return editors.names().stream()
        .filter(other -> editors.editor(other).equals(editor))
        .findFirst()
        .orElseThrow();
  }

  /** Solves the problem under {@link Budget#unlimited}. */
  public Result edit(Problem problem) {
    return edit(problem, Budget.unlimited());
  }

  /**
   * Solves the problem and verifies the solution. Blocks until the editor is done or the budget is.
   *
   * @throws ConfigurationException if the editor does not take the problem
   */
  public Result edit(Problem problem, Budget budget) {
    return solve(problem, null, 0, budget);
  }

  /**
   * Like {@link #edit(Problem, Budget)}, but starts from a solution, and ends with none worse.
   *
   * @throws ConfigurationException if {@code start} is no solution of the problem
   */
  public Result improve(Problem problem, Edits start, Budget budget) {
    return resume(problem, start, BigDecimal.ZERO, budget);
  }

  /**
   * Like {@link #improve}, but also starts from the lower bound of an earlier run on the same
   * problem. The bound is taken on trust: a false one makes the result's bound and status false.
   *
   * @throws ConfigurationException if {@code start} is no solution, or costs less than the bound
   */
  public Result resume(Problem problem, Edits start, BigDecimal lowerBound, Budget budget) {
    Optional<String> flaw = new Verifier(problem, start, threads).flaw();
    if (flaw.isPresent()) {
      throw new ConfigurationException("the starting solution " + flaw.get());
    }
    long bound = problem.instance().costs().toUnits(lowerBound.max(BigDecimal.ZERO));
    if (bound > problem.cost(start)) {
      throw new ConfigurationException(
          "the starting solution costs less than the lower bound " + lowerBound.toPlainString());
    }
    return solve(problem, start, bound, budget);
  }

  private Result solve(Problem problem, @Nullable Edits start, long bound, Budget budget) {
    Editor editor = editor();
    Optional<String> objection = editor.objection(problem);
    if (objection.isPresent()) {
      throw new ConfigurationException(
          "the editor '"
              + name
              + "' cannot take this problem: "
              + objection.get()
              + others(problem));
    }
    if (certificate != null && problem.isListing()) {
      throw new ConfigurationException("a certificate proves a bound, and cannot cover a listing");
    }
    Journal journal = new Journal(listener);
    Incumbent incumbent =
        new Incumbent(
            problem,
            journal.audience(problem.instance().costs()),
            solution -> {
              Verifier.verify(problem, solution, 1);
              journal.solution(solution);
            });
    Thread caller = Thread.currentThread();
    Run run =
        Run.start(incumbent, journal, settings)
            .withStopCondition(() -> budget.isCancelled() || caller.isInterrupted())
            .withSeed(seed)
            .withEffort(effort)
            .withThreads(threads)
            .with(certificate == null ? null : Certificate.begin(problem.graph(), certificate));
    if (start != null) {
      run.offer(start);
      run.proveBound(bound);
    }
    Run timed =
        budget
            .timeLimit()
            .map(limit -> run.withTimeLimit(SearchTime.within(limit, problem)))
            .orElse(run);
    try {
      Fixing.edit(timed, editor::edit);
      FreeEdits.weedOut(run, timed.remaining(), new Heuristics(() -> editors))
          .ifPresent(incumbent::prefer);
    } catch (OutOfMemoryError e) {
      if (run.bestCost() > problem.maxCost()) {
        throw e;
      }
      // The editor's tables are garbage by now, and what it had handed in still holds.
      run.note("The search ran out of memory, so this is the best result up to then.");
    }
    if (certificate != null) {
      Certificate.end(run, certificate);
    }
    return new Result(incumbent, journal, threads);
  }

  private String others(Problem problem) {
    List<String> able =
        editors.names().stream()
            .filter(other -> editors.editor(other).objection(problem).isEmpty())
            .toList();
    return able.isEmpty() ? "" : "; choose from " + String.join(", ", able);
  }
}
