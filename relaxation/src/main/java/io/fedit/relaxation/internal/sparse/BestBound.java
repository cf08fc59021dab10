package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Proof;
import io.fedit.editing.Run;
import io.fedit.relaxation.internal.Multipliers;
import io.fedit.relaxation.internal.TreeProof;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best bound that a sparse relaxation has reached. If a certificate is being written, it keeps
 * what proves that bound, so that only the last of a million multipliers have to be written.
 */
final class BestBound {
  /** About what it takes to write and compress a row. */
  private static final long NANOS_PER_ROW = 3000;

  private final Run run;
  private final SparseRelaxation relaxation;
  private long ofRows;
  private long ticks;
  private @Nullable Multipliers multipliers;
  private List<Region> regions = List.of();

  BestBound(Run run, SparseRelaxation relaxation) {
    this.run = run;
    this.relaxation = relaxation;
  }

  /** Returns the most ticks that the rows have proved without regions. */
  long ofRows() {
    return ofRows;
  }

  /** Takes the bound of the present multipliers. */
  void offer(long bound) {
    ofRows = Math.max(ofRows, bound);
    offer(bound, List.of());
  }

  /** Takes the sum of the bounds of the present multipliers and of some solved regions. */
  void offer(long bound, List<Region> solved) {
    if (bound > ticks) {
      ticks = bound;
      if (run.proof().isPresent()) {
        multipliers = relaxation.multipliers();
        regions = solved;
      }
      run.certifyBound(relaxation.model.ticks.toUnits(bound));
    }
  }

  /**
   * Returns about how long {@link #certify} would take if the next bound were the best. Rows may be
   * added meanwhile, as a count that is a little behind will do.
   */
  Duration timeToCertify() {
    long rows = relaxation.shards.stream().mapToLong(shard -> shard.stored.rows.size).sum();
    return Duration.ofNanos(run.proof().isEmpty() ? 0 : NANOS_PER_ROW * rows);
  }

  /** Writes the proof of the bound into the certificate, if there is one. */
  void certify() {
    if (multipliers == null) {
      return;
    }
    Proof proof = run.proof().orElseThrow();
    TreeProof tree = new TreeProof(proof, relaxation.model.ticks, relaxation.model.original);
    PairColumns pairs = relaxation.pairs;
    if (pairs.width == 2) {
      pairs.forEachPair(
          (u, v, column) -> {
            if (pairs.state.mobility[column + 1] == 0) {
              tree.dominates(u, v);
            }
          });
    }
    regions.forEach(region -> tree.region(region.proofId(), region.shift, region.vertices));
    tree.bound(tree.root(), multipliers);
    regions.forEach(region -> proof.write(region.steps.toString()));
  }
}
