package io.fedit.editing.internal.certificate;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bound that some rows with multipliers prove for one node, in ticks. */
final class Lagrangian {
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Star(int[] apart, long multiplier) {}

  private final Variables variables;
  private final byte[] values;

  /** For each variable its cost, plus its coefficients times the multipliers. */
  private final long[] reduced;

  private final Map<Integer, List<Star>> starsOfVertex = new HashMap<>();
  private long bound;

  /** Takes each variable's fixed value or {@link Variables#FREE}. No new one may be named. */
  Lagrangian(Variables variables, byte[] values) {
    this.variables = variables;
    this.values = values;
    reduced = variables.cost.toLongArray();
  }

  void add(Row row, long multiplier) {
    bound = subtractExact(bound, multiplyExact(multiplier, row.limit));
    for (int i = 0; i < row.variables.length; i++) {
      long charge = multiplyExact(multiplier, row.coefficients[i]);
      reduced[row.variables[i]] = addExact(reduced[row.variables[i]], charge);
    }
    Star star = new Star(row.apart, multiplier);
    for (int i = 1; i < row.apart.length; i++) {
      starsOfVertex.computeIfAbsent(row.apart[i], v -> new ArrayList<>()).add(star);
    }
  }

  /** Lets each free variable take its cheaper value, and returns the bound. */
  long finish() {
    if (!starsOfVertex.isEmpty()) {
      long[] load = new long[variables.weights.size()];
      starsOfVertex.forEach((v, stars) -> chargePairsOf(v, stars, load));
    }
    for (int i = 0; i < reduced.length; i++) {
      choose(variables.cost.getLong(i), reduced[i], values[i]);
    }
    return Weights.finite(bound);
  }

  long reducedCost(int variable) {
    return Weights.finite(reduced[variable]);
  }

  /** Adds up the loads on the pairs of v with smaller vertices, and leaves the array empty. */
  private void chargePairsOf(int v, List<Star> stars, long[] load) {
    IntArrayList loaded = new IntArrayList();
    for (Star star : stars) {
      for (int i = 0; star.apart[i] != v; i++) {
        int u = star.apart[i];
        if (load[u] == 0) {
          loaded.add(u);
        }
        load[u] = addExact(load[u], star.multiplier);
      }
    }
    if (variables.numbers[v] != null) {
      for (var named : variables.numbers[v].int2IntEntrySet()) {
        if (named.getIntKey() >= 0) {
          reduced[named.getIntValue()] =
              subtractExact(reduced[named.getIntValue()], load[named.getIntKey()]);
          load[named.getIntKey()] = 0;
        }
      }
    }
    Graph listed = variables.weights.listed;
    for (int arc = listed.firstArc(v); arc < listed.endArc(v); arc++) {
      chargeUnnamed(variables.weights.ofArc(arc), load, listed.target(arc));
    }
    loaded.forEach(u -> chargeUnnamed(variables.weights.unlisted, load, u));
  }

  private void chargeUnnamed(long weight, long[] load, int u) {
    long cost = variables.ticks(weight);
    byte value = Math.abs(weight) < Weights.INFINITE ? Variables.FREE : (byte) (weight > 0 ? 1 : 0);
    choose(cost, subtractExact(cost, load[u]), value);
    load[u] = 0;
  }

  /** Adds what a variable costs at least, counted from its value in the input. */
  private void choose(long cost, long reducedCost, byte value) {
    long least = value == Variables.FREE ? Math.min(0, reducedCost) : value * reducedCost;
    bound = addExact(bound, subtractExact(least, Math.min(0, cost)));
  }
}
