package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Works on disjoint {@link Region}s of one solution side by side. Each is copied into a graph of
 * its own only while it is worked on, so a large graph is never copied whole.
 */
public final class Sweep {
  /** Improves the solution of one region. Called from several threads at once. */
  public interface Treatment {
    /** Takes the region's graph, whose vertex i is {@code vertices[i]} in the whole. */
    Solution apply(Run view, SignedGraph part, Solution holder, int[] vertices, Noise noise);
  }

  private final Run run;
  private final SignedGraph graph;
  private final Solution before;
  private final Noise noise;
  private final int[] position;
  private final List<Region> regions = new ArrayList<>();
  private final List<Solution> parts = new ArrayList<>();

  public Sweep(Run run, SignedGraph graph, Solution before, Noise noise) {
    this.run = run;
    this.graph = graph;
    this.before = before;
    this.noise = noise;
    this.position = new int[before.nodeCount()];
  }

  /** Treats more regions, the largest first, until the run stops. */
  public void treat(List<Region> more, Treatment treatment) {
    List<Region> batch = new ArrayList<>(more);
    batch.sort(Comparator.comparingInt(region -> -region.vertices().length));
    Solution[] results = new Solution[batch.size()];
    long seed = noise.nextLong();
    Workers.forEach(
        run,
        results.length,
        (view, index) -> {
          if (!view.shouldStop()) {
            Region region = batch.get(index);
            // Other regions may read these positions meanwhile, but any value will do for them.
            region.number(position);
            SignedGraph part = graph.induced(region.vertices(), position);
            Solution holder = region.partOf(before, position);
            results[index] =
                treatment.apply(
                    view, part, holder, region.vertices(), new Noise(seed + index, true));
          }
        });
    for (int index = 0; index < results.length; index++) {
      if (results[index] != null) {
        regions.add(batch.get(index));
        parts.add(results[index]);
      }
    }
  }

  /** Returns the solution with all that has been treated. */
  public Solution result() {
    return regions.isEmpty() ? before : Region.replace(before, regions, parts);
  }
}
