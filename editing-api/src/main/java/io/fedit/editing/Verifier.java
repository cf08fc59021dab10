package io.fedit.editing;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.Families;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.internal.recognition.EditedSkeleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks an editor's solution from the problem and the edits alone, and keeps what it has worked
 * out about the edited graph. That graph is built only if the check or a caller needs it.
 * Thread-safe.
 */
final class Verifier {
  private final Problem problem;
  private final Edits edits;
  private final int threads;
  private @Nullable Graph edited;
  private @Nullable EditedSkeleton skeleton;

  Verifier(Problem problem, Edits edits, int threads) {
    this.problem = problem;
    this.edits = edits;
    this.threads = threads;
  }

  /** Fails if the edits are no solution. */
  static Verifier verify(Problem problem, Edits edits, int threads) {
    Verifier verifier = new Verifier(problem, edits, threads);
    Optional<String> flaw = verifier.flaw();
    if (flaw.isPresent()) {
      throw new IllegalStateException("an editor is wrong: its solution " + flaw.get());
    }
    return verifier;
  }

  /** Says why the edits are no solution, if they are none. */
  Optional<String> flaw() {
    if (!edits.graph().equals(problem.graph())) {
      return Optional.of("belongs to another graph");
    }
    if (problem.cost(edits) == Problem.INFINITE) {
      return Optional.of(
          problem.fixed().isEmpty()
              ? "has a kind of edit that is forbidden"
              : "goes against a fixed pair or has a kind of edit that is forbidden");
    }
    if (Families.quasiThreshold().implies(problem.family()) && skeleton().isPresent()) {
      return Optional.empty();
    }
    if (problem.family().forbidsSameAs(Families.cluster())
        && skeleton().filter(EditedSkeleton::isCliques).isPresent()) {
      return Optional.empty();
    }
    return Subgraphs.find(edited(), problem.family())
        .map(witness -> "leaves an induced " + witness.pattern().name());
  }

  synchronized Graph edited() {
    if (edited == null) {
      edited = edits.apply();
    }
    return edited;
  }

  synchronized Optional<EditedSkeleton> skeleton() {
    if (skeleton == null) {
      skeleton = EditedSkeleton.of(edits, threads).orElse(null);
    }
    return Optional.ofNullable(skeleton);
  }

  synchronized Partition communities() {
    return skeleton != null ? skeleton.trees() : Partition.components(edited());
  }
}
