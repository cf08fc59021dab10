package io.fedit.fpt.internal.tree;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.listing.Lister;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Looks for a smaller solution within a solution. It takes back one edit, and then branches on
 * taking back more for each forbidden subgraph that appears. No solution is cheaper than the
 * optimum, so what is taken back costs at most the solution's excess over it.
 */
public final class Minimality {
  private final PairTable pairs;
  private final BooleanSupplier stop;
  private final BitGraph graph;
  private final Lister lister;
  private final IntOpenHashSet revocable;
  private final IntArrayList revoked = new IntArrayList();

  private Minimality(PairTable pairs, Edits solution, int[] cheap, BooleanSupplier stop) {
    this.stop = stop;
    this.pairs = pairs;
    this.graph = pairs.copyOfInput();
    solution.forEach(graph::toggle);
    this.lister = Lister.of(pairs.problem().family(), graph);
    this.revocable = new IntOpenHashSet(cheap);
  }

  /** Returns a solution that is a proper subset of this one, if it finds any before the stop. */
  public static Optional<Edits> shrink(
      PairTable pairs, Edits solution, long optimum, BooleanSupplier stop) {
    Problem problem = pairs.problem();
    long excess = problem.cost(solution) - optimum;
    int[] all = PairTable.pairsOf(solution);
    int[] cheap = Arrays.stream(all).filter(pair -> pairs.cost(pair) <= excess).toArray();
    if (cheap.length == 0) {
      return Optional.empty();
    }
    Minimality search = new Minimality(pairs, solution, cheap, stop);
    return search.revokeOneOf(cheap, excess)
        ? Optional.of(pairs.toEdits(Arrays.stream(all).filter(p -> !search.revoked.contains(p))))
        : Optional.empty();
  }

  private boolean revokeOneOf(int[] choices, long budget) {
    for (int pair : choices) {
      revocable.remove(pair);
      if (pairs.cost(pair) <= budget && !stop.getAsBoolean()) {
        graph.toggle(pairs.source(pair), pairs.target(pair));
        revoked.add(pair);
        if (repair(budget - pairs.cost(pair))) {
          return true;
        }
        revoked.popInt();
        graph.toggle(pairs.source(pair), pairs.target(pair));
      }
    }
    Arrays.stream(choices).forEach(revocable::add);
    return false;
  }

  private boolean repair(long budget) {
    IntArrayList choices = new IntArrayList();
    for (int i = revoked.size() - 1; i >= 0; i--) {
      int pair = revoked.getInt(i);
      if (!lister.forEachThrough(
          pairs.source(pair), pairs.target(pair), (pattern, copy) -> collect(copy, choices))) {
        return revokeOneOf(choices.toIntArray(), budget);
      }
    }
    return true;
  }

  private boolean collect(int[] copy, IntArrayList choices) {
    for (int j = 0; j < copy.length; j++) {
      for (int i = 0; i < j; i++) {
        if (revocable.contains(PairTable.pair(copy[i], copy[j]))) {
          choices.add(PairTable.pair(copy[i], copy[j]));
        }
      }
    }
    return false;
  }
}
