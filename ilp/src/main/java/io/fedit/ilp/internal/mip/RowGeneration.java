package io.fedit.ilp.internal.mip;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.ilp.RowPolicy;
import io.fedit.listing.Family;
import io.fedit.listing.Lister;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.Model;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/**
 * The model of Spinner, section 3.5, on a MIP solver: a variable for each pair that says whether it
 * is edited, and for each forbidden subgraph a row that one of its pairs has to change. OR-Tools
 * has no callback for lazy rows, so they are added between solves, and each optimum is a bound.
 */
public final class RowGeneration {
  /** The solvers take in a model without looking at the clock, so it has to grow slowly. */
  private static final int MAX_ROWS_PER_ROUND = 20_000;

  /** A solver's own clock may end a solve this much before ours would. */
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);

  private final Run run;
  private final Model model;
  private final MipSolver solver;
  private final RowPolicy policy;
  private final Edits hint;
  private final List<int[]> sparePairs;

  /** The solver's last answer. */
  private final BitGraph graph;

  private final Lister conflicts;

  /** The pair of each of the solver's variables, which are made when a row first needs them. */
  private final IntArrayList pairs = new IntArrayList();

  private final Int2IntOpenHashMap variables = new Int2IntOpenHashMap();
  private long largestCost;
  private int rowsOfRound;

  public RowGeneration(Run run, MipSolver solver, RowPolicy policy) {
    this.run = run;
    this.solver = solver;
    this.policy = policy;
    model = Model.ofEverySolution(run.problem());
    hint = run.best().orElse(Edits.none(run.problem().graph()));
    Family family = run.problem().family();
    sparePairs =
        family.patterns().stream().map(p -> family.sparePair(p).orElse(new int[2])).toList();
    graph = model.graph().copy();
    conflicts = Lister.ofConflicts(family, graph);
  }

  /** Returns whether the solver's answer is a solution, which only rounding keeps from a proof. */
  public boolean solve() {
    try (Watchdog watchdog = new Watchdog(run, solver)) {
      while (addRows()) {
        if (run.shouldStop() || !solveRound(watchdog)) {
          return false;
        }
      }
      run.offer(model.editsTo(graph));
      return true;
    }
  }

  /** Returns whether the solver found an optimum. */
  private boolean solveRound(Watchdog watchdog) {
    run.count("ilp.solves", 1);
    MipSolver.Outcome outcome = solver.solve(run.remaining());
    switch (outcome.status()) {
      case OPTIMAL -> prove(adopt(outcome.values()));
      case INFEASIBLE -> run.proveBound(Problem.INFINITE);
      case STOPPED -> {
        boolean late = run.remaining().filter(left -> left.compareTo(CLOCK_SKEW) < 0).isPresent();
        if (!late && !watchdog.hasFired()) {
          throw new IllegalStateException("the MIP solver gave up before its time was over");
        }
        prove(wholeSteps(outcome.bound()));
      }
    }
    return outcome.status() == MipSolver.Status.OPTIMAL;
  }

  /** Takes over the solver's answer, and returns its cost in steps. */
  private long adopt(boolean[] edited) {
    long steps = 0;
    for (int i = 0; i < edited.length; i++) {
      int pair = pairs.getInt(i);
      graph.set(
          Variables.first(pair), Variables.second(pair), model.initialValue(pair) != edited[i]);
      steps += edited[i] ? model.units(pair) / model.ticks().step() : 0;
    }
    return steps;
  }

  /** Rounds a solver's bound up, but not where its noise alone takes it past a whole number. */
  private long wholeSteps(double bound) {
    double noise = Math.max(solver.tolerance(), 1e-9) * Math.max(bound, 1);
    return (long) Math.ceil(Math.max(0, bound - noise));
  }

  private void prove(long steps) {
    long margin = (long) (solver.tolerance() * (double) Math.max(steps, largestCost));
    run.proveBound(Math.max(0, steps - margin) * model.ticks().step());
  }

  /** Adds rows against the last answer, and returns whether it has a forbidden subgraph. */
  private boolean addRows() {
    Predicate<int[]> wanted = policy.startRound(model.vertexCount());
    int most = Math.min(policy.maxRows(), MAX_ROWS_PER_ROUND);
    int[] seen = {0};
    rowsOfRound = 0;
    conflicts.forEach(
        (pattern, copy) -> {
          if (wanted.test(copy) || rowsOfRound == 0) {
            addRow(copy, sparePairs.get(pattern));
          }
          return rowsOfRound < most && (++seen[0] % 1024 != 0 || !run.shouldStop());
        });
    run.count("ilp.rows", rowsOfRound);
    return rowsOfRound > 0;
  }

  private void addRow(int[] copy, int[] spare) {
    IntArrayList literals = new IntArrayList();
    for (int j = 0; j < copy.length; j++) {
      for (int i = 0; i < j; i++) {
        int pair = Variables.edge(copy[i], copy[j]);
        boolean isSpare = Variables.edge(i, j) == Variables.edge(spare[0], spare[1]);
        if (!isSpare && !model.isConstant(pair)) {
          boolean edited = graph.hasEdge(copy[i], copy[j]) != model.initialValue(pair);
          literals.add(edited ? ~variableOf(pair) : variableOf(pair));
        }
      }
    }
    solver.addClause(literals.toIntArray());
    rowsOfRound++;
  }

  private int variableOf(int pair) {
    if (!variables.containsKey(pair)) {
      long steps = model.units(pair) / model.ticks().step();
      largestCost = Math.max(largestCost, steps);
      solver.addVariable(
          steps,
          hint.contains(
              model.original(Variables.first(pair)), model.original(Variables.second(pair))));
      variables.put(pair, pairs.size());
      pairs.add(pair);
    }
    return variables.get(pair);
  }
}
