package io.fedit.ilp;

import com.google.inject.Inject;
import io.fedit.editing.Editor;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Reductions;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.ilp.internal.mip.Backend;
import io.fedit.ilp.internal.mip.MipSolver;
import io.fedit.ilp.internal.mip.RowGeneration;
import io.fedit.ilp.internal.tree.BranchAndCut;
import io.fedit.ilp.internal.tree.Brancher;
import io.fedit.ilp.internal.tree.Plan;
import io.fedit.listing.Subgraphs;
import io.fedit.relaxation.internal.Separators;
import io.fedit.relaxation.internal.cuts.BuiltInSeparators;
import io.fedit.relaxation.internal.dense.Model;
import io.fedit.relaxation.internal.sparse.SparseBound;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The exact editor on an integer program whose rows are generated as they are needed. */
final class IlpEditor implements Editor {
  private static final Option<Backend> BACKEND =
      Option.choice(
          "ilp.backend",
          Backend.BRANCH_AND_CUT,
          "What solves the program; scip and cp-sat load native libraries.");
  private static final Option<Brancher.Rule> BRANCHING =
      Option.choice(
          "ilp.branching", Brancher.Rule.STRONG, "How branch-and-cut chooses its variable.");

  private static final int SEARCH_TREE_VERTICES = 50;

  private final Heuristics heuristics;
  private final Reductions reductions;
  private final Separators separators;
  private final Map<String, RowPolicy> policies;
  private final Option<String> rows;

  @Inject
  IlpEditor(
      Heuristics heuristics,
      Reductions reductions,
      Separators separators,
      Map<String, RowPolicy> policies) {
    this.heuristics = heuristics;
    this.reductions = reductions;
    this.separators = separators;
    this.policies = policies;
    rows =
        Option.choice(
            "ilp.rows",
            "sparse",
            policies.keySet(),
            "Which forbidden subgraphs become rows for scip and cp-sat.");
  }

  @Override
  public String description() {
    return "Branch-and-cut, or row generation on a MIP solver: exact, for any family and costs.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BACKEND, BRANCHING, rows);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public boolean certifies() {
    return true;
  }

  /** The general rows beat a search tree only where they are short or the graph is large. */
  @Override
  public int priority(Problem problem) {
    if (BuiltInSeparators.hasOwnRows(problem.family()) || SparseBound.suits(problem)) {
      return 80;
    }
    boolean smallPatterns = problem.family().patterns().stream().allMatch(p -> p.size() <= 4);
    return smallPatterns && problem.graph().vertexCount() > SEARCH_TREE_VERTICES ? 50 : 30;
  }

  @Override
  public void edit(Run run) {
    Plan plan = new Plan(separators.of(run), run.option(BRANCHING));
    reductions.solve(run, kernel -> solve(kernel, plan));
  }

  private void solve(Run run, Plan plan) {
    if (run.best().isEmpty()) {
      offerEdgeless(run);
    }
    int n = run.problem().graph().vertexCount();
    boolean fits = Model.roomForThreads(n) > 0;
    if (!fits
        || (SparseBound.suits(run.problem()) && run.option(BACKEND) == Backend.BRANCH_AND_CUT)) {
      SparseBound.raise(
          run,
          plan.separators(),
          heuristics,
          region -> reductions.solve(region, part -> branchAndCut(part, plan)));
    }
    if (fits && !run.shouldStop()) {
      solveOnMatrix(run, plan);
    }
  }

  private void solveOnMatrix(Run run, Plan plan) {
    Optional<MipSolver> mip = openMip(run);
    if (mip.isPresent()) {
      try (MipSolver solver = mip.get()) {
        RowPolicy policy = Objects.requireNonNull(policies.get(run.option(rows)));
        if (!new RowGeneration(run, solver, policy).solve()) {
          return;
        }
      }
    }
    if (!run.shouldStop()) {
      if (mip.isPresent()) {
        run.note(
            "the costs are too fine for a proof in floating point; branch-and-cut finishes it");
      }
      branchAndCut(run, plan);
    }
  }

  private static Optional<MipSolver> openMip(Run run) {
    if (run.proof().isPresent() && run.option(BACKEND) != Backend.BRANCH_AND_CUT) {
      run.note("A native solver cannot be certified, so ilp uses its own branch-and-cut.");
      return Optional.empty();
    }
    return run.option(BACKEND).open(run);
  }

  private void branchAndCut(Run run, Plan plan) {
    if (Model.roomForThreads(run.problem().graph().vertexCount()) > 0) {
      new BranchAndCut(run, plan, heuristics).solve();
    }
  }

  /** With no heuristic installed, this is something to return at an early stop. */
  private static void offerEdgeless(Run run) {
    Problem problem = run.problem();
    Graph edgeless = Graph.builder(problem.graph().labels()).build();
    Edits edits = Edits.between(problem.graph(), edgeless);
    if (problem.cost(edits) != Problem.INFINITE
        && Subgraphs.find(edgeless, problem.family()).isEmpty()) {
      run.offer(edits);
    }
  }
}
