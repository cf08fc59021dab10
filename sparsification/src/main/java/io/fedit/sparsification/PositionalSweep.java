package io.fedit.sparsification;

import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The greedy sweep that decides positional dominance (algorithm 5 of the thesis). Immutable. */
final class PositionalSweep {
  /** A vertex's ties by descending weight of the neighbour, and their strengths sorted. */
  private static final class Ties {
    final double[] neighborWeights;
    final double[] strengths;
    final double[] bins;

    Ties(double[] neighborWeights, double[] strengths) {
      this.neighborWeights = neighborWeights;
      this.strengths = strengths;
      this.bins = Arrays.stream(strengths).sorted().distinct().toArray();
    }

    /** Returns the last bin whose strength is at most the given one, or -1. */
    int bin(double strength) {
      int index = Arrays.binarySearch(bins, strength);
      return index >= 0 ? index : -index - 2;
    }
  }

  private final Ties[] ties;

  PositionalSweep(Graph graph, double[] vertexWeights, double[] arcWeights) {
    if (vertexWeights.length != graph.vertexCount() || arcWeights.length != 2 * graph.edgeCount()) {
      throw new IllegalArgumentException("each vertex and each arc needs one weight: " + graph);
    }
    if (Arrays.stream(vertexWeights).anyMatch(Double::isNaN)
        || !Arrays.stream(arcWeights).allMatch(weight -> weight >= 0)) {
      throw new IllegalArgumentException("weights must be numbers, and those of arcs at least 0");
    }
    ties = new Ties[graph.vertexCount()];
    for (int v = 0; v < ties.length; v++) {
      int[] arcs =
          IntStream.range(graph.firstArc(v), graph.endArc(v))
              .filter(arc -> arcWeights[arc] > 0)
              .toArray();
      IntArrays.quickSort(
          arcs,
          (a, b) -> Double.compare(vertexWeights[graph.target(b)], vertexWeights[graph.target(a)]));
      ties[v] =
          new Ties(
              Arrays.stream(arcs).mapToDouble(arc -> vertexWeights[graph.target(arc)]).toArray(),
              Arrays.stream(arcs).mapToDouble(arc -> arcWeights[arc]).toArray());
    }
  }

  /** Gives each tie, heaviest neighbour first, the weakest of the dominator's that will do. */
  boolean canMatch(int vertex, int dominator) {
    Ties needed = ties[vertex];
    Ties offered = ties[dominator];
    if (needed.strengths.length > offered.strengths.length) {
      return false;
    }
    int[] available = new int[needed.bins.length];
    BitSet filled = new BitSet(available.length);
    for (int i = 0, next = 0; i < needed.strengths.length; i++) {
      while (next < offered.strengths.length
          && offered.neighborWeights[next] >= needed.neighborWeights[i]) {
        int bin = needed.bin(offered.strengths[next++]);
        if (bin >= 0) {
          available[bin]++;
          filled.set(bin);
        }
      }
      int bin = filled.nextSetBit(needed.bin(needed.strengths[i]));
      if (bin < 0) {
        return false;
      }
      filled.set(bin, --available[bin] > 0);
    }
    return true;
  }
}
