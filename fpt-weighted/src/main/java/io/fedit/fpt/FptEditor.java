package io.fedit.fpt;

import com.google.inject.Inject;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Editor;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Reductions;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Goal;
import io.fedit.fpt.internal.tree.SecondOpinions;
import io.fedit.graph.Instance;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.Separators;
import io.fedit.relaxation.internal.sparse.SparseBound;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Exact editing by a bounded search tree (Spinner, <i>Weighted F-free Edge Editing</i>, 2019,
 * sections 3.1 to 3.4). Time is exponential in the gap between the optimum and the lower bound, and
 * memory quadratic in the vertices of the largest kernel.
 */
final class FptEditor implements Editor {
  private final Heuristics heuristics;
  private final Reductions reductions;
  private final Separators separators;
  private final Choice<LowerBound> bound;
  private final Choice<BranchingRule> branching;
  private final Choice<SearchStrategy> search;

  /** The installed strategies of one kind, and the option that selects among them. */
  private record Choice<T>(Map<String, T> installed, Option<String> option) {
    Choice(Map<String, T> installed, String key, Enum<?> standard, String help) {
      this(installed, Option.choice(key, FptPlugin.nameOf(standard), installed.keySet(), help));
    }

    T in(Run run) {
      return Objects.requireNonNull(installed.get(run.option(option)));
    }
  }

  @Inject
  FptEditor(
      Heuristics heuristics,
      Reductions reductions,
      Separators separators,
      Map<String, LowerBound> bounds,
      Map<String, BranchingRule> rules,
      Map<String, SearchStrategy> searches) {
    this.heuristics = heuristics;
    this.reductions = reductions;
    this.separators = separators;
    bound =
        new Choice<>(bounds, "fpt.bound", LowerBounds.FRACTIONAL, "The lower bound at each node.");
    branching =
        new Choice<>(rules, "fpt.branching", BranchingRules.FRACTIONAL, "What to branch on.");
    search =
        new Choice<>(
            searches,
            "fpt.search",
            SearchStrategies.BRANCH_AND_BOUND,
            "How the cost limit moves towards the optimum.");
  }

  @Override
  public String description() {
    return "Exact bounded search tree for any family and costs; can list all solutions.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(bound.option(), branching.option(), search.option());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int priority(Problem problem) {
    return 40;
  }

  @Override
  public void edit(Run run) {
    List<RowSource> rows = separators.of(run);
    Strategies strategies =
        new Strategies(bound.in(run), branching.in(run), search.in(run), family -> rows);
    Problem problem = run.problem();
    Run solving = run;
    if (strategies.search().stopsAtMaxCost()) {
      if (problem.maxCost() == Instance.MAX_TOTAL_COST) {
        throw new ConfigurationException(
            "fpt.search=" + run.option(search.option()) + " needs a maximum cost");
      }
      if (!problem.isListing()) {
        solving = run.withStopCondition(() -> run.bestCost() <= problem.maxCost());
      }
    }
    reductions.solve(solving, kernel -> solve(kernel, strategies));
    if (problem.isListing() && !run.isSolved() && run.lowerBound() == run.bestCost()) {
      new SolutionEnumerator(run, strategies).list();
    }
  }

  private void solve(Run kernel, Strategies strategies) {
    Problem problem = kernel.problem();
    boolean fits = SearchTree.fits(problem);
    if (!fits || (SparseBound.suits(problem) && strategies.bound() == LowerBounds.FRACTIONAL)) {
      SparseBound.raise(
          kernel,
          strategies.separators().validFor(problem.family()),
          heuristics,
          region -> reductions.solve(region, part -> search(part, strategies)));
    }
    if (!kernel.shouldStop()) {
      search(kernel, strategies);
    }
  }

  private void search(Run kernel, Strategies strategies) {
    if (SearchTree.fits(kernel.problem())) {
      Goal goal = Goal.improving(kernel, new SecondOpinions(kernel, heuristics));
      new SearchTree(kernel, new PairTable(kernel.problem()), strategies, goal).solve();
    } else {
      noteTooLarge(kernel, kernel.problem());
    }
  }

  static void noteTooLarge(Run run, Problem kernel) {
    run.note(
        "A part of "
            + kernel.graph().vertexCount()
            + " vertices is too large for an exact search.");
  }
}
