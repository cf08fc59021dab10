package io.fedit.qtm;

/** The weights of a group of vertices to each other vertex, summed as if they were one. */
final class TwinWeights {
  final int[] targets;
  final double[] weights;
  int count;

  private final SignedGraph graph;

  /** Where each target stands in the lists; stale entries fail the look back. */
  private final int[] slot;

  TwinWeights(SignedGraph graph) {
    this.graph = graph;
    targets = new int[graph.vertexCount()];
    weights = new double[graph.vertexCount()];
    slot = new int[graph.vertexCount()];
  }

  /**
   * Sums over the members, which are exactly the vertices that have their id in {@code groupOf}.
   */
  void sum(int[] members, int size, int[] groupOf) {
    int group = groupOf[members[0]];
    double penalty = graph.penalty;
    count = 0;
    for (int i = 0; i < size; i++) {
      for (int arc = graph.offsets[members[i]]; arc < graph.offsets[members[i] + 1]; arc++) {
        int target = graph.targets[arc];
        if (groupOf[target] == group) {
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
  }
}
