package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.reduction.Kernel;
import io.fedit.editing.internal.reduction.Reduction;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Goal;
import io.fedit.fpt.internal.tree.Minimality;
import io.fedit.graph.Edits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Lists the inclusion-minimal solutions of a run whose best solution is optimal. They are the
 * combinations of one solution for each kernel. Kernels are searched in turn, and each new solution
 * is listed at once, with all choices for the kernels before it and one optimum for those after.
 */
final class SolutionEnumerator {
  /** A kernel's solution, and by how much it exceeds the kernel's optimum. */
  private record Choice(Edits edits, long excess) {}

  private final Run run;
  private final Strategies strategies;
  private final Reduction reduction;
  private final long slack;
  private final List<Edits> optima;
  // For each finished kernel, its solutions by ascending cost.
  private final List<List<Choice>> finished = new ArrayList<>();
  private volatile boolean cutShort;

  SolutionEnumerator(Run run, Strategies strategies) {
    this.run = run;
    this.strategies = strategies;
    this.reduction = Reduction.of(run.problem());
    this.slack = run.problem().listingLimit(run.bestCost()) - run.bestCost();
    this.optima = new ArrayList<>(reduction.project(run.best().orElseThrow()));
  }

  void list() {
    List<Kernel> kernels = reduction.kernels();
    List<PairTable> tables = new ArrayList<>();
    for (int i = 0; i < kernels.size(); i++) {
      Problem problem = kernels.get(i).problem();
      if (!SearchTree.fits(problem)) {
        FptEditor.noteTooLarge(run, problem);
        return;
      }
      tables.add(new PairTable(problem));
      optima.set(i, minimal(tables.get(i), optima.get(i)));
    }
    // Once the run has stopped, a check of minimality may have been cut short.
    if (shouldStop()) {
      return;
    }
    run.list(reduction.lift(optima));
    for (PairTable pairs : tables) {
      if (shouldStop() || !search(pairs)) {
        return;
      }
    }
    run.completeListing();
  }

  private Edits minimal(PairTable pairs, Edits optimal) {
    long optimum = pairs.problem().cost(optimal);
    Edits minimal = optimal;
    while (true) {
      Optional<Edits> smaller = Minimality.shrink(pairs, minimal, optimum, this::shouldStop);
      if (smaller.isEmpty()) {
        return minimal;
      }
      minimal = smaller.get();
    }
  }

  /** Searches the next kernel, and returns whether that was finished. */
  private boolean search(PairTable pairs) {
    Edits known = optima.get(finished.size());
    long optimum = pairs.problem().cost(known);
    List<Choice> choices = new ArrayList<>(List.of(new Choice(known, 0)));
    Goal goal =
        new Goal() {
          @Override
          public long limit() {
            return optimum + slack;
          }

          @Override
          public void leaf(Edits edits) {
            if (!edits.equals(known)
                && Minimality.shrink(pairs, edits, optimum, SolutionEnumerator.this::shouldStop)
                    .isEmpty()) {
              combine(new Choice(edits, pairs.problem().cost(edits) - optimum), choices);
            }
          }
        };
    long open = new SearchTree(run, pairs, strategies, goal).search(goal.limit());
    choices.sort(Comparator.comparingLong(Choice::excess));
    finished.add(choices);
    return open > goal.limit() && !cutShort;
  }

  /** Counts through the finished kernels' solutions like an odometer, within the slack. */
  private synchronized void combine(Choice choice, List<Choice> choices) {
    int current = finished.size();
    if (current < optima.size() - 1) {
      choices.add(choice);
    }
    List<Edits> parts = new ArrayList<>(optima);
    parts.set(current, choice.edits());
    int[] digits = new int[current];
    long excess = choice.excess();
    while (!shouldStop()) {
      run.list(reduction.lift(parts));
      int k = 0;
      for (; k < current; k++) {
        List<Choice> others = finished.get(k);
        excess -= others.get(digits[k]++).excess();
        if (digits[k] == others.size() || excess + others.get(digits[k]).excess() > slack) {
          digits[k] = 0;
        }
        excess += others.get(digits[k]).excess();
        parts.set(k, others.get(digits[k]).edits());
        if (digits[k] > 0) {
          break;
        }
      }
      if (k == current) {
        return;
      }
    }
  }

  /**
   * Remembers a stop, which the run may take back. A check of minimality that it has cut short
   * would otherwise pass for one that found nothing.
   */
  private boolean shouldStop() {
    if (run.shouldStop()) {
      cutShort = true;
    }
    return cutShort;
  }
}
