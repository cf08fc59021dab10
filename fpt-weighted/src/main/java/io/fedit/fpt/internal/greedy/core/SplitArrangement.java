package io.fedit.fpt.internal.greedy.core;

import io.fedit.graph.Graph;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * A split graph. The pairs between core and periphery stay as they are in the input. Under unit
 * costs, one sweep by descending degree finds the optimum (Hammer and Simeone, 1981).
 */
final class SplitArrangement implements Arrangement {
  private final Gains gains;
  private final boolean[] inCore;
  private int size;

  SplitArrangement(Gains gains, int[] core) {
    this.gains = gains;
    this.inCore = new boolean[gains.pairs.vertexCount()];
    size = core.length;
    for (int v : core) {
      inCore[v] = true;
    }
  }

  @Override
  public long move(int vertex, DoubleSupplier noise) {
    Graph pairs = gains.pairs;
    size -= inCore[vertex] ? 1 : 0;
    int unlisted = size;
    double advantage = 0;
    for (int arc = pairs.firstArc(vertex), end = pairs.endArc(vertex); arc < end; arc++) {
      if (inCore[pairs.target(arc)]) {
        unlisted--;
        advantage += Math.min(0, gains.atArc[arc]);
      } else {
        advantage += Math.max(0, gains.atArc[arc]);
      }
    }
    inCore[vertex] =
        advantage + noise.getAsDouble() > gains.insertion * unlisted + noise.getAsDouble();
    size += inCore[vertex] ? 1 : 0;
    return 1L + pairs.degree(vertex);
  }

  @Override
  public int[] core() {
    return IntStream.range(0, inCore.length).filter(v -> inCore[v]).toArray();
  }

  @Override
  public int joinedPrefix(int v) {
    return inCore[v] ? size : 0;
  }

  @Override
  public boolean keeps(int u, int v) {
    return inCore[u] || inCore[v];
  }

  @Override
  public boolean inserts(int u, int v) {
    return inCore[u] && inCore[v];
  }
}
