package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Draws a graph so that distances in the plane resemble distances along its edges (chapter 8 of the
 * thesis). Each vertex heeds only its neighbours and k <em>pivots</em>, which stand for the regions
 * around them. Components are drawn one by one, starting from PivotMDS, and packed side by side.
 *
 * <p>Preparation takes O(k m + k^2 n) time, each of a bounded number of rounds O(k n + m), and
 * memory is 8 k bytes for each vertex. The same graph and settings give the same layout. Immutable.
 */
public final class SparseStress {
  private final int pivots;
  private final long seed;

  private SparseStress(int pivots, long seed) {
    this.pivots = pivots;
    this.seed = seed;
  }

  /** Returns the settings of 200 pivots and the seed 1. */
  public static SparseStress defaults() {
    return new SparseStress(200, 1);
  }

  /** Sets the pivots for each component, at least 3. With all vertices, this is full stress. */
  public SparseStress withPivots(int count) {
    if (count < 3) {
      throw new IllegalArgumentException("a layout needs at least 3 pivots, not " + count);
    }
    return new SparseStress(count, seed);
  }

  public SparseStress withSeed(long newSeed) {
    return new SparseStress(pivots, newSeed);
  }

  public Layout layout(Graph graph) {
    Partition components = Partition.components(graph);
    Random random = new Random(seed);
    List<Layout> parts = new ArrayList<>();
    for (int part = 0; part < components.count(); part++) {
      parts.add(
          switch (components.size(part)) {
            case 1 -> new Layout(new double[] {0}, new double[] {0});
            case 2 -> new Layout(new double[] {0, 1}, new double[] {0, 0});
            default -> connected(graph.induced(components.members(part)), random);
          });
    }
    return ShelfPacking.pack(components, parts);
  }

  private Layout connected(Graph graph, Random random) {
    Pivots spread = Pivots.maxMin(graph, Math.min(pivots, graph.vertexCount()), random);
    Layout start = PivotMds.layout(graph, spread, random);
    if (spread.count() < graph.vertexCount()) {
      spread.moveTo(KMeans.centres(spread, random));
    }
    return new Majorization(graph, spread, start).run();
  }
}
