package io.fedit.editing.internal.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The solutions of a tree's problem in which some variables have given values. */
final class Node {
  final Tree tree;
  private final @Nullable Node parent;

  /** The fixings beyond the parent's, each twice a variable plus its value. */
  private final IntArrayList fixings = new IntArrayList(1);

  /** No solution of the node costs fewer ticks. */
  long bound;

  /** Whether it has children, which then stand for it. */
  boolean branched;

  Node(Tree tree, @Nullable Node parent) {
    this.tree = tree;
    this.parent = parent;
    bound = parent == null ? 0 : parent.bound;
    tree.nodes.add(this);
  }

  /** Fixes a variable. If one vertex is above another, the two are adjacent. */
  void fix(int variable, int value) {
    fixings.add(2 * variable + value);
    int edge = tree.variables.edge.getInt(variable);
    if (value == 1 && edge != variable) {
      fixings.add(2 * edge + 1);
    }
  }

  /** Closes the node if its fixings contradict each other. */
  void checkFixings() {
    values();
  }

  boolean hasFixings() {
    return parent != null || !fixings.isEmpty();
  }

  /**
   * Returns each variable's value or {@link Variables#FREE}, and closes the node if one has two.
   */
  byte[] values() {
    byte[] values = tree.variables.constant.toByteArray();
    for (Node node = this; node != null; node = node.parent) {
      for (int i = 0; i < node.fixings.size(); i++) {
        int fixing = node.fixings.getInt(i);
        if (values[fixing >> 1] == 1 - (fixing & 1)) {
          bound = Weights.INFINITE;
        }
        values[fixing >> 1] = (byte) (fixing & 1);
      }
    }
    return values;
  }
}
