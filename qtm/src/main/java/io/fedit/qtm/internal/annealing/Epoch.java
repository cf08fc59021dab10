package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One cut of a solution into {@link Regions} of a random size, and a short cooling of each. */
final class Epoch {
  private static final int SMALLEST_REGION = 8;
  private static final int LARGEST_REGION = 1 << 20;

  // Larger regions gain far less for their time, so only one epoch in so many may have them.
  private static final int USUAL_LARGEST_REGION = 2048;
  private static final int LARGE_INTERVAL = 4;

  private static final int FEWEST_ROUNDS = 4;

  /** The densest regions, if only they are cooled, have about this share of the arcs. */
  private static final double CORE_WORK = 0.2;

  /** One region in so many starts without edges, which reaches solutions far from its own. */
  private static final int AFRESH_INTERVAL = 3;

  /** What setting up and quenching a cooling takes, in rounds. */
  private static final int OVERHEAD_ROUNDS = 4;

  private final Run run;
  private final SignedGraph graph;
  private final Mover.Factory movers;
  private final Schedule schedule;
  private final Solution before;
  private final List<Region> regions;
  private final int[] position;
  private final long seed;

  /** How often the largest region is cooled: more than once if threads would else be idle. */
  private final int copies;

  /** Null where the run had stopped. */
  private final @Nullable Cooling[] coolings;

  private final boolean coreOnly;
  private double steps;

  Epoch(
      Run run,
      SignedGraph graph,
      Mover.Factory movers,
      Schedule schedule,
      Solution before,
      Noise noise) {
    this.run = run;
    this.graph = graph;
    this.movers = movers;
    this.schedule = schedule;
    this.seed = noise.nextLong();
    this.position = new int[before.nodeCount()];
    this.before = before;
    this.steps = (double) graph.size();
    int n = graph.vertexCount();
    int largest = noise.nextInt(LARGE_INTERVAL) == 0 ? LARGEST_REGION : USUAL_LARGEST_REGION;
    int size =
        (int)
            noise.logUniform(
                SMALLEST_REGION,
                Math.min(largest, 2.0 * Math.max(before.nodeCount(), SMALLEST_REGION)));
    coreOnly =
        size < CORE_WORK * before.nodeCount()
            && schedule.coreShare() > 0
            && noise.nextDouble() < schedule.coreShare();
    List<Region> all = Regions.of(graph, before, size, noise);
    regions = coreOnly ? densest(all) : all;
    regions.forEach(region -> region.number(position));
    regions.sort((a, b) -> b.vertices().length - a.vertices().length);
    copies =
        regions.isEmpty()
            ? 1
            : Math.max(1, regions.get(0).vertices().length * (run.threads() + 1) / (n + 1));
    coolings = new Cooling[regions.size() + (regions.isEmpty() ? 0 : copies - 1)];
  }

  Solution play() {
    Workers.forEach(
        run,
        coolings.length,
        (view, index) ->
            coolings[index] =
                view.shouldStop()
                    ? null
                    : cool(view, regionOf(index), new Noise(seed + index, true)));
    List<Region> cooled = new ArrayList<>();
    List<Solution> parts = new ArrayList<>();
    for (int index = 0; index < coolings.length; index++) {
      Cooling cooling = coolings[index];
      if (cooling == null) {
        continue;
      }
      steps += index < copies - 1 ? 0 : (double) cooling.steps;
      if (!parts.isEmpty() && index < copies) {
        parts.set(
            0,
            Crossover.of(
                graph.induced(regionOf(0).vertices(), position), parts.get(0), cooling.result));
      } else {
        cooled.add(regionOf(index));
        parts.add(cooling.result);
      }
    }
    return Region.replace(before, cooled, parts);
  }

  /** Returns the work done, in the measure of {@link SignedGraph#size}. */
  double steps() {
    return steps;
  }

  /** Large gains that are left lie where cliques overlap, which is a small part of a network. */
  private List<Region> densest(List<Region> all) {
    double[] scores = before.scores(graph);
    double[] density = new double[all.size()];
    Arrays.setAll(
        density,
        i -> Arrays.stream(all.get(i).vertices()).mapToDouble(v -> scores[v]).average().orElse(0));
    int[] order = Renumbering.identity(all.size());
    IntArrays.mergeSort(order, (i, j) -> Double.compare(density[j], density[i]));
    List<Region> densest = new ArrayList<>();
    long arcs = 0;
    for (int i = 0; i < order.length && arcs < CORE_WORK * graph.arcCount(); i++) {
      densest.add(all.get(order[i]));
      arcs += Arrays.stream(all.get(order[i]).vertices()).map(graph::degree).sum();
    }
    return densest;
  }

  private Region regionOf(int index) {
    return regions.get(Math.max(0, index - copies + 1));
  }

  private Cooling cool(Run view, Region region, Noise random) {
    SignedGraph part = graph.induced(region.vertices(), position);
    Solution holder = region.partOf(before, position);
    if (holder.score(part) >= part.idealScore()) {
      return new Cooling(holder, 0);
    }
    boolean afresh = random.nextInt(coreOnly ? 2 : AFRESH_INTERVAL) == 0;
    double hottest =
        afresh
            ? random.logUniform(schedule.mildest() / 2, coreOnly ? 8 : 3)
            : random.logUniform(schedule.mildest(), 2 + 0.6 * part.spread());
    int length = (int) random.logUniform(FEWEST_ROUNDS, schedule.regionRounds());
    Solution start = afresh ? holder.withoutEdges() : holder;
    Mover mover = movers.start(part, start, random);
    if (coreOnly && random.nextInt(2) == 0) {
      mover.heatGroups();
    }
    Rounds rounds = new Rounds(part, mover, random, view::shouldStop);
    rounds.melt(start.cliqueToMelt(), hottest, length);
    for (int round = 0; round < length && !view.shouldStop(); round++) {
      rounds.cool(hottest, (double) round / length);
    }
    Solution result = Crossover.of(part, holder, rounds.quench());
    return new Cooling(result, part.size() * (length + OVERHEAD_ROUNDS));
  }

  private record Cooling(Solution result, long steps) {}
}
