package io.fedit.editing;

import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import java.util.function.Consumer;

/**
 * Spares editors the fixed pairs. The edits that those need are made first; the editor solves the
 * rest, and whatever it finds there is passed on with those edits added.
 */
final class Fixing implements Incumbent.Audience {
  private final Run whole;
  private final Edits forced;
  private final long spent;

  private Fixing(Run whole, Edits forced) {
    this.whole = whole;
    this.forced = forced;
    this.spent = whole.problem().cost(forced);
  }

  /** Lets the editor work on the run, or on what its fixed pairs leave of it. */
  static void edit(Run run, Consumer<Run> editor) {
    FixedPairs pairs = run.problem().fixed().orElse(null);
    if (pairs == null) {
      editor.accept(run);
    } else {
      new Fixing(run, pairs.editsOf(run.problem().graph())).editRest(pairs, editor);
    }
  }

  private void editRest(FixedPairs pairs, Consumer<Run> editor) {
    whole.certifyBound(spent);
    if (spent == Problem.INFINITE) {
      explainInfeasible(pairs);
    }
    if (whole.isSolved()) {
      return;
    }
    Problem problem = whole.problem().afterFixing(pairs, spent);
    Run rest = whole.on(new Incumbent(problem, this, solution -> whole.list(lift(solution))));
    whole.best().ifPresent(start -> rest.offer(Edits.between(problem.graph(), start.apply())));
    rest.proveBound(whole.lowerBound() - spent);
    editor.accept(rest);
    if (problem.isListing() && rest.isSolved()) {
      whole.completeListing();
    }
  }

  @Override
  public void improved(Edits solution) {
    whole.offer(lift(solution));
  }

  @Override
  public void progressed(long cost, long bound) {
    if (cost != Problem.INFINITE) {
      whole.announceCost(cost + spent);
    }
    whole.certifyBound(bound == Problem.INFINITE ? bound : bound + spent);
  }

  private Edits lift(Edits solution) {
    Edits.Builder all = Edits.builder(forced.graph());
    forced.forEach(all::add);
    solution.forEach(all::add);
    return all.build();
  }

  private void explainInfeasible(FixedPairs pairs) {
    Graph graph = forced.graph();
    for (int i = 0; i < forced.size(); i++) {
      int u = forced.source(i);
      int v = forced.target(i);
      if (whole.problem().cost(u, v) == Problem.INFINITE) {
        boolean twice = pairs.edges().hasEdge(u, v) && pairs.nonEdges().hasEdge(u, v);
        String cause =
            twice
                ? "is fixed both as an edge and as no edge."
                : "is fixed to a state that takes an edit which is not allowed.";
        whole.note("The pair " + graph.label(u) + " " + graph.label(v) + " " + cause);
        return;
      }
    }
  }
}
