package io.fedit.ilp.internal.mip;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** CP-SAT from OR-Tools, which computes with integers. */
final class CpSatSolver implements MipSolver {
  private final CpModel model;
  private final CpSolver solver;
  private final LinearExprBuilder objective = LinearExpr.newBuilder();
  private final List<BoolVar> variables = new ArrayList<>();

  CpSatSolver(int threads, int seed) {
    model = new CpModel();
    solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(threads)
        .setRandomSeed(seed)
        // Clauses enter the linear relaxation only at level 2, and without them proofs stall.
        .setLinearizationLevel(2)
        // With more than one worker, CP-SAT runs a portfolio whose members choose their own level.
        // The one at level 2 comes late in its list, so a small portfolio would leave it out.
        .addExtraSubsolvers("max_lp")
        .setAbsoluteGapLimit(0)
        .setCatchSigintSignal(false);
  }

  @Override
  public void addVariable(long cost, boolean hint) {
    BoolVar variable = model.newBoolVar("");
    variables.add(variable);
    objective.addTerm(variable, cost);
    model.addHint(variable, hint ? 1 : 0);
  }

  @Override
  public void addClause(int[] literals) {
    model.addBoolOr(
        Arrays.stream(literals)
            .mapToObj(v -> v >= 0 ? variables.get(v) : variables.get(~v).not())
            .toArray(Literal[]::new));
  }

  @Override
  public Outcome solve(Optional<Duration> timeLimit) {
    model.minimize(objective);
    timeLimit.ifPresent(
        limit -> solver.getParameters().setMaxTimeInSeconds((double) limit.toMillis() / 1000));
    CpSolverStatus status = solver.solve(model);
    return switch (status) {
      case OPTIMAL -> Outcome.optimal(values());
      case INFEASIBLE -> Outcome.infeasible();
      case FEASIBLE -> Outcome.stopped(solver.bestObjectiveBound());
      case UNKNOWN -> Outcome.stopped(0);
      default -> throw new IllegalStateException("CP-SAT ended with the status " + status);
    };
  }

  @Override
  public void interrupt() {
    solver.stopSearch();
  }

  @Override
  public double tolerance() {
    return 0;
  }

  private boolean[] values() {
    boolean[] values = new boolean[variables.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = solver.booleanValue(variables.get(i));
    }
    return values;
  }
}
