package io.fedit.editing;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.listing.Subgraphs;
import java.util.Optional;

/** Checks an editor's solution from the problem and the edits alone. */
final class Verifier {
  private Verifier() {}

  /** Returns the edited graph, and fails if the edits are no solution. */
  static Graph verify(Problem problem, Edits edits) {
    Graph edited = edits.apply();
    Optional<String> flaw = flaw(problem, edits, edited);
    if (flaw.isPresent()) {
      throw new IllegalStateException("an editor is wrong: its solution " + flaw.get());
    }
    return edited;
  }

  static Optional<String> flaw(Problem problem, Edits edits, Graph edited) {
    if (!edits.graph().equals(problem.graph())) {
      return Optional.of("belongs to another graph");
    }
    if (problem.cost(edits) == Problem.INFINITE) {
      return Optional.of(
          problem.fixed().isEmpty()
              ? "has a kind of edit that is forbidden"
              : "goes against a fixed pair or has a kind of edit that is forbidden");
    }
    return Subgraphs.find(edited, problem.family())
        .map(witness -> "leaves an induced " + witness.pattern().name());
  }
}
