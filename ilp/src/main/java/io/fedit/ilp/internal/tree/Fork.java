package io.fedit.ilp.internal.tree;

import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.MatrixRows;
import io.fedit.relaxation.internal.dense.NodeProof;
import io.fedit.relaxation.internal.dense.Relaxation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that is about to be split. Its children may be tried out before the split is final. */
final class Fork {
  private final MatrixRows.Saved state;
  private final @Nullable NodeProof proof;
  private final long id;
  private final long bound;

  /** Takes the node that the relaxation is at, whose bound is known to be at least this. */
  Fork(Relaxation relaxation, long bound) {
    this.state = relaxation.save();
    this.proof = relaxation.proof;
    this.id = proof == null ? 0 : proof.node();
    this.bound = bound;
  }

  /** Returns a child for trying out. */
  Node trial(int variable, boolean value) {
    return new Node(state, Variables.fixing(variable, value), bound, NodeProof.ON_TRIAL);
  }

  /** Splits on a variable, and returns both children, the one with the given value first. */
  List<Node> split(int variable, boolean first) {
    return split(variable, first, new long[2]);
  }

  /** Splits on a variable whose children, by their value, have reached these bounds on trial. */
  List<Node> split(int variable, boolean first, long[] trialBounds) {
    long[] ids = proof == null ? new long[2] : proof.branch(id, variable);
    return List.of(
        child(variable, first, trialBounds, ids), child(variable, !first, trialBounds, ids));
  }

  /** Splits on the variable of the child on trial, which is pruned, and returns the other. */
  List<Node> splitOffPruned(int variable, boolean prunedValue, long[] trialBounds) {
    long[] ids = new long[2];
    if (proof != null) {
      ids = proof.branch(id, variable);
      proof.acceptAs(ids[prunedValue ? 1 : 0]);
    }
    return List.of(child(variable, !prunedValue, trialBounds, ids));
  }

  private Node child(int variable, boolean value, long[] trialBounds, long[] ids) {
    int index = value ? 1 : 0;
    // A certificate leaves out what a trial has proved, since the child will soon prove more.
    long known = proof == null ? Math.max(bound, trialBounds[index]) : bound;
    return new Node(state, Variables.fixing(variable, value), known, ids[index]);
  }
}
