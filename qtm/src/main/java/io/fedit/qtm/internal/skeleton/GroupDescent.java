package io.fedit.qtm.internal.skeleton;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.SkeletonEdits;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.annealing.Sweep;
import io.fedit.qtm.internal.annealing.Workspace;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;
import java.util.concurrent.atomic.LongAdder;

/** One cut of a large skeleton into {@link TreeGroups}, and a {@link Descent} in each. */
final class GroupDescent {

  private static final int MOST_ROUNDS = 6;

  /** The rounds end once one gains less than this share of the cost. */
  private static final double LEAST_GAIN = 0.002;

  private final SignedGraph graph;
  private final Edits edits;
  private final boolean sortPaths;
  private final BitSet edited = new BitSet();
  private final boolean[] hasNewAncestors;
  private final LongAdder hiddenArcs = new LongAdder();

  /** Takes the edits of the skeleton that is to be improved. */
  GroupDescent(SignedGraph graph, Edits edits, boolean sortPaths) {
    this.graph = graph;
    this.edits = edits;
    this.sortPaths = sortPaths;
    this.hasNewAncestors = new boolean[graph.vertexCount()];
    edits.forEach(
        (u, v) -> {
          edited.set(u);
          edited.set(v);
        });
  }

  /** Offers and returns the improved skeleton. */
  Solution play(Run run, Workspace workspace, Solution skeleton, int groups, Noise noise) {
    Sweep sweep = new Sweep(run, graph, skeleton, noise);
    sweep.treat(TreeGroups.of(graph, skeleton, edits, groups, noise), this::descend);
    Solution result = sweep.result();
    workspace.offer(result, SkeletonEdits.update(result, edits, hasNewAncestors, run.threads()));
    return result;
  }

  /** Returns the share of the arcs that ran between groups, where no move could see them. */
  double hiddenShare() {
    return hiddenArcs.doubleValue() / Math.max(1, graph.arcCount());
  }

  private Solution descend(
      Run view, SignedGraph part, Solution holder, int[] vertices, Noise noise) {
    Descent descent = new Descent(part, holder, noise, sortPaths);
    long arcs = 0;
    for (int i = 0; i < vertices.length; i++) {
      arcs += graph.degree(vertices[i]);
      // A vertex without an edit has nothing to gain until its surroundings change.
      if (!edited.get(vertices[i])) {
        descent.putToSleep(i);
      }
    }
    hiddenArcs.add(arcs - part.arcCount());

    double shareOfCost =
        (double) edits.size() * graph.typicalCost * (double) part.size() / (double) graph.size();
    for (int round = 0; round < MOST_ROUNDS && !view.shouldStop(); round++) {
      if (descent.play(gain -> view.shouldStop()) <= LEAST_GAIN * shareOfCost) {
        break;
      }
    }
    Solution result = descent.solution();
    long[] before = ancestorHashes(holder);
    long[] after = ancestorHashes(result);
    for (int i = 0; i < vertices.length; i++) {
      if (before[i] != after[i]) {
        hasNewAncestors[vertices[i]] = true;
      }
    }
    return result;
  }

  /** Hashes each vertex's set of ancestors, in whatever order they stand. */
  private static long[] ancestorHashes(Solution skeleton) {
    long[] hashes = new long[skeleton.nodeCount()];
    for (int v : skeleton.preorder) {
      int parent = skeleton.parents[v];
      hashes[v] = parent == NO_PARENT ? 0 : hashes[parent] + HashCommon.murmurHash3(parent + 1L);
    }
    return hashes;
  }
}
