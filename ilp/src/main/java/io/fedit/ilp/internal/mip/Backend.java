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
    if (this == BRANCH_AND_CUT) {
      return Optional.empty();
    }
    Optional<String> failure = NativeLibrary.OR_TOOLS.load();
    if (failure.isPresent()) {
      run.note(
          "scip and cp-sat need the native library of OR-Tools, so ilp uses its own"
              + " branch-and-cut: "
              + failure.get());
      return Optional.empty();
    }
    int seed = Long.hashCode(run.seed()) >>> 2;
    return Optional.of(this == SCIP ? new ScipSolver(seed) : new CpSatSolver(run.threads(), seed));
  }
}
