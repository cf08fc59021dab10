package io.fedit.ilp.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** SCIP from OR-Tools, which computes in floating point, on one thread. */
final class ScipSolver implements MipSolver {
  private final MPSolver solver;
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final List<MPVariable> variables = new ArrayList<>();

  ScipSolver(int seed) {
    solver = new MPSolver("fedit", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
    solver.objective().setMinimization();
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + seed);
    // By default, a solution within 0.01% of the bound would be called optimal.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
  }

  /** Takes no hint, which SCIP would spend a search of its own on in each round. */
  @Override
  public void addVariable(long cost, boolean hint) {
    MPVariable variable = solver.makeBoolVar("");
    variables.add(variable);
    solver.objective().setCoefficient(variable, (double) cost);
  }

  @Override
  public void addClause(int[] literals) {
    double negated = (double) Arrays.stream(literals).filter(v -> v < 0).count();
    MPConstraint row = solver.makeConstraint(1 - negated, Double.POSITIVE_INFINITY);
    for (int v : literals) {
      row.setCoefficient(variables.get(v >= 0 ? v : ~v), v >= 0 ? 1 : -1);
    }
  }

  @Override
  public Outcome solve(Optional<Duration> timeLimit) {
    timeLimit.ifPresent(limit -> solver.setTimeLimit(Math.max(1, limit.toMillis())));
    MPSolver.ResultStatus status = solver.solve(parameters);
    return switch (status) {
      case OPTIMAL -> Outcome.optimal(values());
      case INFEASIBLE -> Outcome.infeasible();
      case FEASIBLE -> Outcome.stopped(solver.objective().bestBound());
      // An interrupt before the first solution is reported as abnormal.
      case NOT_SOLVED, ABNORMAL -> Outcome.stopped(0);
      default -> throw new IllegalStateException("SCIP ended with the status " + status);
    };
  }

  @Override
  public void interrupt() {
    solver.interruptSolve();
  }

  @Override
  public double tolerance() {
    return 1e-6;
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }

  private boolean[] values() {
    boolean[] values = new boolean[variables.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = variables.get(i).solutionValue() > 0.5;
    }
    return values;
  }
}
