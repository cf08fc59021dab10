package io.fedit.ilp.internal.mip;

import io.fedit.editing.Run;
import java.util.Optional;

/** What solves the integer program. */
public enum Backend {
  BRANCH_AND_CUT,
  SCIP,
  CP_SAT;

  /**
   * Loads the MIP solver and its native library. Returns nothing if this back end has none, or it
   * cannot be loaded, which the user is told.
   */
  public Optional<MipSolver> open(Run run) {
    int seed = Long.hashCode(run.seed()) >>> 2;
    try {
      return switch (this) {
        case BRANCH_AND_CUT -> Optional.empty();
        case SCIP -> Optional.of(ScipSolver.open(seed));
        case CP_SAT -> Optional.of(CpSatSolver.open(run.threads(), seed));
      };
    } catch (LinkageError | RuntimeException e) {
      run.note("OR-Tools cannot be loaded, so ilp uses its own branch-and-cut: " + e);
      return Optional.empty();
    }
  }
}
