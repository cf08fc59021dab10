package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/**
 * The quick search of a graph that is too large to anneal as a matter of course. Random regions are
 * solved anew, and then cooled, in growing batches for as long as that gains a fair share of their
 * cost. On a path or a grid it does, and on a graph that is nearly free the first small batch ends
 * the search.
 */
final class QuickSweeps {
  private static final int MOST_SWEEPS = 4;
  private static final int REGION_NODES = 2048;
  private static final int ROUNDS = 12;

  /** The first temperature, in typical costs. */
  private static final double HOTTEST = 0.5;

  /** The size of the first batch, in the measure of {@link SignedGraph#size}. */
  private static final long FIRST_BATCH = 1 << 16;

  private static final int BATCH_GROWTH = 4;

  /** With an effort of 1, a batch has to gain this share of its part of the cost. */
  private static final double LEAST_GAIN = 0.01;

  private final Run run;
  private final Workspace workspace;
  private final SignedGraph graph;
  private final Mover.Factory movers;
  private final Noise noise;
  private final DoubleAdder gain = new DoubleAdder();
  private boolean pays = true;
  private @Nullable Regions unused;

  /** Makes another solution for a region. */
  private interface Remedy {
    Solution apply(Run view, SignedGraph part, Solution holder, Noise random);
  }

  QuickSweeps(Run run, Workspace workspace, Mover.Factory movers, Noise noise) {
    this.run = run;
    this.workspace = workspace;
    this.graph = workspace.graph;
    this.movers = movers;
    this.noise = noise;
  }

  /** Offers what it finds on the way, and returns the best. */
  Solution improve(Solution start) {
    Solution best = start;
    for (Remedy remedy : List.<Remedy>of(this::regrow, this::cool)) {
      pays = true;
      for (int i = 0; i < MOST_SWEEPS && pays && !run.shouldStop(); i++) {
        best = sweep(best, remedy);
      }
    }
    return best;
  }

  private Solution sweep(Solution start, Remedy remedy) {
    double leastGainPerStep =
        LEAST_GAIN / run.effort().orElse(1) * (double) run.bestCost() / (double) graph.size();
    // After a batch that did not pay, the rest of its cut serves the next remedy.
    Regions regions = unused != null ? unused : Regions.lazily(graph, start, REGION_NODES, noise);
    unused = null;
    Sweep sweep = new Sweep(run, graph, start, noise);
    boolean paid = false;
    for (long size = FIRST_BATCH; pays && !run.shouldStop(); size *= BATCH_GROWTH) {
      List<Region> batch = new ArrayList<>();
      long steps = regions.growInto(batch, size);
      if (batch.isEmpty()) {
        break;
      }
      sweep.treat(
          batch,
          (view, part, holder, vertices, random) -> attempt(remedy, view, part, holder, random));
      pays = gain.sumThenReset() > leastGainPerStep * (double) steps;
      paid |= pays;
    }
    if (!paid) {
      // So little is not worth the pass over the graph that would list the edits.
      pays = false;
      unused = regions;
      return start;
    }
    Solution result = sweep.result();
    workspace.offer(result);
    return result;
  }

  private Solution attempt(
      Remedy remedy, Run view, SignedGraph part, Solution holder, Noise random) {
    double before = holder.score(part);
    if (before >= part.idealScore()) {
      return holder;
    }
    Solution result = Crossover.of(part, holder, remedy.apply(view, part, holder, random));
    gain.add(result.score(part) - before);
    return result;
  }

  /**
   * Solves a region anew in breadth-first order. Trees that grow from one front leave no gaps,
   * which a cooling takes long to close in a thin graph.
   */
  private Solution regrow(Run view, SignedGraph part, Solution holder, Noise random) {
    Mover mover = movers.start(part, holder.withoutEdges(), new Noise(0, false));
    IntArrayList queue = new IntArrayList(part.vertexCount());
    boolean[] reached = new boolean[part.vertexCount()];
    for (int root = 0, head = 0; root < reached.length; root++) {
      if (!reached[root]) {
        reached[root] = true;
        queue.add(root);
      }
      for (; head < queue.size(); head++) {
        int v = queue.getInt(head);
        mover.move(v);
        for (int arc = part.offsets[v]; arc < part.offsets[v + 1]; arc++) {
          if (!reached[part.targets[arc]]) {
            reached[part.targets[arc]] = true;
            queue.add(part.targets[arc]);
          }
        }
      }
    }
    return mover.solution();
  }

  private Solution cool(Run view, SignedGraph part, Solution holder, Noise random) {
    Rounds rounds = new Rounds(part, movers.start(part, holder, random), random, view::shouldStop);
    for (int round = 0; round < ROUNDS; round++) {
      rounds.cool(HOTTEST, (double) round / ROUNDS);
    }
    return rounds.quench();
  }
}
