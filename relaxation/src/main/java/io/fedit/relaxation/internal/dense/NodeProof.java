package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.Multipliers;
import io.fedit.relaxation.internal.TreeProof;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best multipliers of the node that a relaxation is at, and writes them into the
 * certificate once no better ones will come. Not thread-safe.
 */
public final class NodeProof {
  /** Stands for a child that is only being tried out, and has no number yet. */
  public static final long ON_TRIAL = -1;

  private final TreeProof tree;
  private long node;
  private @Nullable Multipliers best;
  private @Nullable Derivation violated;

  NodeProof(TreeProof tree) {
    this.tree = tree;
    node = tree.root();
  }

  public long node() {
    return node;
  }

  /** Moves to another node, and forgets what has not been written. */
  public void moveTo(long newNode) {
    node = newNode;
    best = null;
    violated = null;
  }

  /** Gives the child on trial its number, and writes what was found for it. */
  public void acceptAs(long child) {
    node = child;
    flush();
  }

  /** See {@link TreeProof#branch}. */
  public long[] branch(long parent, int variable) {
    return tree.branch(parent, variable);
  }

  /** Closes the node by a row that its fixings violate. */
  public void closeBy(Derivation row) {
    tree.impossible(node, row);
  }

  /** Closes the node by what its fixed edits cost. */
  public void closeByFixedEdits() {
    tree.bound(node, new Multipliers());
  }

  boolean isOnTrial() {
    return node == ON_TRIAL;
  }

  void remember(MatrixRows rows) {
    violated = rows.violated();
    best = violated == null ? new Multipliers().add(rows.rows()) : null;
  }

  /** Writes the present multipliers with the fixings that follow from them. */
  void fix(MatrixRows rows, int[] fixings, boolean areBest) {
    tree.bound(node, new Multipliers().add(rows.rows()), fixings);
    best = areBest ? null : best;
  }

  void flush() {
    if (violated != null) {
      tree.impossible(node, violated);
    } else if (best != null) {
      tree.bound(node, best);
    }
    moveTo(node);
  }
}
