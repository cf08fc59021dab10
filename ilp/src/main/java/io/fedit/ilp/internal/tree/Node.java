package io.fedit.ilp.internal.tree;

import io.fedit.relaxation.internal.dense.MatrixRows;
import io.fedit.relaxation.internal.dense.Relaxation;

/**
 * A node of the search tree that waits for its turn.
 *
 * @param parent where the parent's relaxation ended, shared with the sibling
 * @param fixing what the node adds to its parent's fixings
 * @param bound a lower bound in ticks
 * @param id its number in the certificate, if one is written
 */
record Node(MatrixRows.Saved parent, int fixing, long bound, long id) {
  /** Moves a relaxation to this node. */
  void enter(Relaxation relaxation) {
    if (relaxation.proof != null) {
      relaxation.proof.moveTo(id);
    }
    relaxation.restore(parent);
    relaxation.descend(fixing);
  }
}
