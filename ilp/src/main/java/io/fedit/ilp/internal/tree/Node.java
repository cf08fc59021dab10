package io.fedit.ilp.internal.tree;

import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.Variables;
import java.util.List;

/**
 * A node of the search tree that waits for its turn.
 *
 * @param parent where the parent's relaxation ended, shared with the sibling
 * @param fixing what the node adds to its parent's fixings
 * @param bound a lower bound in ticks
 */
record Node(DualAscent.Saved parent, int fixing, long bound) {
  /** Returns the two children for a variable, the one with the given value first. */
  static List<Node> children(DualAscent.Saved parent, int variable, boolean first, long bound) {
    return List.of(
        new Node(parent, Variables.fixing(variable, first), bound),
        new Node(parent, Variables.fixing(variable, !first), bound));
  }
}
