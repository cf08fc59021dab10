package io.fedit.editing.internal.certificate;

import java.util.ArrayList;
import java.util.List;

/** A case distinction over the variables of a problem. Its bound is that of its weakest case. */
final class Tree {
  /** A problem on some vertices that waits for the next bound, whose reduced costs it gets. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Region(long id, int shift, int[] vertices) {}

  final Claim claim;
  final Variables variables;
  final List<Node> nodes = new ArrayList<>();
  final List<Region> regions = new ArrayList<>();

  /** The least bound of the cases that fixing by reduced costs has set aside. */
  long setAside = Weights.INFINITE;

  Tree(Claim claim, Variables variables) {
    this.claim = claim;
    this.variables = variables;
  }

  void settle() {
    long least = setAside;
    for (Node node : nodes) {
      least = node.branched ? least : Math.min(least, node.bound);
    }
    claim.raise(variables.toUnits(least));
  }
}
