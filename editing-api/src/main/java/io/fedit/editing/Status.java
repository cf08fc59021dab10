package io.fedit.editing;

/** What a run has established. */
public enum Status {
  /** There is a solution, and a proof that none is cheaper. */
  OPTIMAL,
  /** There is a solution, but a cheaper one may exist. */
  FEASIBLE,
  /** It is proved that there is no solution, or none within the maximum cost. */
  INFEASIBLE,
  /** The run ended with neither a solution nor a proof that there is none. */
  UNKNOWN
}
