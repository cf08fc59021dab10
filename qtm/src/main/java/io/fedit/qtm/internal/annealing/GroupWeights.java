package io.fedit.qtm.internal.annealing;

/** The weights of a group of vertices to each other vertex, summed as if they were one. */
public final class GroupWeights {
  public final int[] targets;
  public final double[] weights;
  public int count;

  private final SignedGraph graph;
  private final boolean[] isMember;

  /** Where each target stands in the lists. An entry counts only if the target is there. */
  private final int[] slot;

  public GroupWeights(SignedGraph graph) {
    this.graph = graph;
    targets = new int[graph.vertexCount()];
    weights = new double[graph.vertexCount()];
    isMember = new boolean[graph.vertexCount()];
    slot = new int[graph.vertexCount()];
  }

  public void sum(int[] members, int size) {
    for (int i = 0; i < size; i++) {
      isMember[members[i]] = true;
    }
    double penalty = graph.penalty;
    count = 0;
    for (int i = 0; i < size; i++) {
      for (int arc = graph.offsets[members[i]]; arc < graph.offsets[members[i] + 1]; arc++) {
        int target = graph.targets[arc];
        if (isMember[target]) {
          continue;
        }
        if (slot[target] >= count || targets[slot[target]] != target) {
          slot[target] = count;
          targets[count] = target;
          weights[count++] = -penalty * size;
        }
        weights[slot[target]] += graph.weight(arc) + penalty;
      }
    }
    for (int i = 0; i < size; i++) {
      isMember[members[i]] = false;
    }
  }
}
