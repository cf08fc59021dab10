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
import io.fedit.graph.Partition;
import io.fedit.ilp.internal.mip.Backend;
import io.fedit.ilp.internal.mip.MipSolver;
import io.fedit.ilp.internal.mip.RowGeneration;
import io.fedit.ilp.internal.tree.BranchAndCut;
import io.fedit.ilp.internal.tree.Brancher;
import io.fedit.ilp.internal.tree.Plan;
import io.fedit.listing.Subgraphs;
import io.fedit.relaxation.internal.Model;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.cuts.Implications;
import java.util.LinkedHashMap;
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
  private final Map<String, RowSource> separators;
  private final Map<String, RowPolicy> policies;
  private final Option<String> rows;

  @Inject
  IlpEditor(
      Heuristics heuristics,
      Reductions reductions,
      Map<String, RowSource> builtIn,
      Map<String, Separator> added,
      Map<String, RowPolicy> policies) {
    this.heuristics = heuristics;
    this.reductions = reductions;
    separators = new LinkedHashMap<>(builtIn);
    added.forEach((name, separator) -> separators.put(name, new SeparatorRows(separator)));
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

  /**
   * A graph with a component too large for the matrices is left to others. The general rows beat a
   * search tree only where they are short and the graph is not small.
   */
  @Override
  public int priority(Problem problem) {
    int largest = problem.graph().vertexCount();
    if (Model.roomForThreads(largest) == 0 && problem.family().hasIndependentComponents()) {
      Partition components = Partition.components(problem.graph());
      largest = 0;
      for (int part = 0; part < components.count(); part++) {
        largest = Math.max(largest, components.size(part));
      }
    }
    if (Model.roomForThreads(largest) == 0) {
      return 0;
    }
    if (Implications.hasOwnRows(problem.family())) {
      return 80;
    }
    boolean smallPatterns = problem.family().patterns().stream().allMatch(p -> p.size() <= 4);
    return smallPatterns && largest > SEARCH_TREE_VERTICES ? 50 : 30;
  }

  @Override
  public void edit(Run run) {
    Plan plan = Plan.of(run.problem().family(), separators.values(), run.option(BRANCHING));
    reductions.solve(run, kernel -> solve(kernel, plan));
  }

  private void solve(Run run, Plan plan) {
    if (run.best().isEmpty()) {
      offerEdgeless(run);
    }
    int n = run.problem().graph().vertexCount();
    if (Model.roomForThreads(n) == 0) {
      run.note(
          "a component of " + n + " vertices is too large for ilp, and is left to the heuristic");
      return;
    }
    Optional<MipSolver> mip = run.option(BACKEND).open(run);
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
      new BranchAndCut(run, plan, heuristics).solve();
    }
  }

  /** With no heuristic installed, this is something to return at an early stop. */
  private static void offerEdgeless(Run run) {
    Problem problem = run.problem();
    Graph edgeless = Graph.builder(problem.graph().labels()).build();
    if (problem.mode().allowsDeletion() && Subgraphs.find(edgeless, problem.family()).isEmpty()) {
      run.offer(Edits.between(problem.graph(), edgeless));
    }
  }
}
