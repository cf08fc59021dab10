package io.fedit.editing.analysis;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a random walk along the edges spends its steps, given some communities. An edge weighs what
 * it costs to delete; one that cannot be deleted is left out. All arrays hold shares of the steps.
 */
final class Flow {
  private final double[] fromVertex;
  private final double[] fromCommunity;
  private final double[] leaving;

  Flow(Instance instance, Partition communities) {
    Graph graph = instance.graph();
    if (communities.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the communities have "
              + communities.vertexCount()
              + " vertices, but this is a "
              + graph);
    }
    fromVertex = new double[graph.vertexCount()];
    fromCommunity = new double[communities.count()];
    leaving = new double[communities.count()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      int community = communities.partOf(u);
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.target(arc);
        long cost = instance.cost(u, v);
        double weight = cost == Costs.FORBIDDEN ? 0 : (double) cost;
        fromVertex[u] += weight;
        fromCommunity[community] += weight;
        leaving[community] += communities.partOf(v) == community ? 0 : weight;
      }
    }
    double total = Math.max(1, Arrays.stream(fromCommunity).sum());
    for (double[] weights : List.of(fromVertex, fromCommunity, leaving)) {
      Arrays.setAll(weights, i -> weights[i] / total);
    }
  }

  /** See {@link Modularity}. */
  double modularity() {
    return IntStream.range(0, leaving.length)
        .mapToDouble(i -> fromCommunity[i] - leaving[i] - fromCommunity[i] * fromCommunity[i])
        .sum();
  }

  /** See {@link SweepStep#codeLength}. */
  double codeLength() {
    double bits = -surprise(Arrays.stream(leaving).sum());
    for (int i = 0; i < leaving.length; i++) {
      bits += 2 * surprise(leaving[i]) - surprise(leaving[i] + fromCommunity[i]);
    }
    return bits + Arrays.stream(fromVertex).map(Flow::surprise).sum();
  }

  /** One term of an entropy, in bits. */
  private static double surprise(double share) {
    return share > 0 ? -share * Math.log(share) / Math.log(2) : 0;
  }
}
