package io.fedit.qtm.internal.skeleton;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Edits;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.Region;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shares out the trees of a skeleton among groups of about equal work, with few deleted edges
 * between the groups. The trees choose one by one, the largest first: each takes the group that
 * most of its deleted edges lead to, unless that is much fuller than another.
 */
final class TreeGroups {
  /** A full group loses this share of a tree's edges, so a tree that has nearly all there stays. */
  private static final double CROWDING = 0.6;

  private final SignedGraph graph;
  private final Solution skeleton;

  /** The roots in the order in which their trees choose, which numbers the trees. */
  private final int[] roots;

  private final int[] treeOf;
  private final boolean[] isEdited;

  /** The number of deleted edges between each tree and the others. */
  private final int[] cutEdges;

  /** For each tree, the earlier tree at the other end of each of its deleted edges. */
  private int[] links = {};

  private final int[] firstLink;

  private TreeGroups(SignedGraph graph, Solution skeleton, Noise noise) {
    this.graph = graph;
    this.skeleton = skeleton;
    roots = largestFirst(skeleton, noise);
    treeOf = new int[skeleton.nodeCount()];
    for (int tree = 0; tree < roots.length; tree++) {
      for (int at = start(tree); at < end(tree); at++) {
        treeOf[skeleton.preorder[at]] = tree;
      }
    }
    isEdited = new boolean[roots.length];
    cutEdges = new int[roots.length];
    firstLink = new int[roots.length + 2];
  }

  /** Returns up to so many groups. Trees that have none of the skeleton's edits are left out. */
  static List<Region> of(
      SignedGraph graph, Solution skeleton, Edits edits, int count, Noise noise) {
    TreeGroups trees = new TreeGroups(graph, skeleton, noise);
    trees.link(edits);
    return trees.shareOut(count);
  }

  /** Sizes count only by their power of two, so that each call makes other groups. */
  private static int[] largestFirst(Solution skeleton, Noise noise) {
    IntArrayList[] bySize = new IntArrayList[Integer.SIZE];
    Arrays.setAll(bySize, zeros -> new IntArrayList());
    for (int at = 0; at < skeleton.nodeCount(); ) {
      int root = skeleton.preorder[at];
      bySize[Integer.numberOfLeadingZeros(skeleton.subtreeSize[root])].add(root);
      at += skeleton.subtreeSize[root];
    }
    IntArrayList roots = new IntArrayList();
    for (IntArrayList alike : bySize) {
      noise.shuffle(alike.elements(), 0, alike.size());
      roots.addAll(alike);
    }
    return roots.toIntArray();
  }

  private void link(Edits edits) {
    edits.forEach(
        (u, v) -> {
          isEdited[treeOf[u]] = true;
          isEdited[treeOf[v]] = true;
          if (treeOf[u] != treeOf[v]) {
            cutEdges[treeOf[u]]++;
            cutEdges[treeOf[v]]++;
            firstLink[Math.max(treeOf[u], treeOf[v]) + 2]++;
          }
        });
    for (int i = 1; i < firstLink.length; i++) {
      firstLink[i] += firstLink[i - 1];
    }
    links = new int[firstLink[roots.length + 1]];
    edits.forEach(
        (u, v) -> {
          if (treeOf[u] != treeOf[v]) {
            links[firstLink[Math.max(treeOf[u], treeOf[v]) + 1]++] = Math.min(treeOf[u], treeOf[v]);
          }
        });
  }

  private List<Region> shareOut(int count) {
    IntArrayList[] members = new IntArrayList[count];
    Arrays.setAll(members, group -> new IntArrayList());
    int[] groupOf = new int[roots.length];
    int[] edges = new int[count];
    double[] fullness = new double[count];
    double capacity = (double) graph.size() / count;
    for (int tree = 0; tree < roots.length; tree++) {
      if (isEdited[tree]) {
        Arrays.fill(edges, 0);
        for (int link = firstLink[tree]; link < firstLink[tree + 1]; link++) {
          edges[groupOf[links[link]]]++;
        }
        // A large tree has little to gain from a few edges, wherever they lead.
        int group = choose(edges, Math.max(cutEdges[tree], end(tree) - start(tree)), fullness);
        groupOf[tree] = group;
        for (int at = start(tree); at < end(tree); at++) {
          members[group].add(skeleton.preorder[at]);
          fullness[group] += graph.size(skeleton.preorder[at]) / capacity;
        }
      }
    }
    List<Region> groups = new ArrayList<>();
    for (IntArrayList group : members) {
      if (!group.isEmpty()) {
        groups.add(new Region(NO_PARENT, group.toIntArray(), new int[0]));
      }
    }
    return groups;
  }

  private static int choose(int[] edges, int allEdges, double[] fullness) {
    int best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < edges.length; group++) {
      double score = (double) edges[group] / allEdges - CROWDING * Math.min(1, fullness[group]);
      if (score > bestScore) {
        best = group;
        bestScore = score;
      }
    }
    return best;
  }

  private int start(int tree) {
    return skeleton.position[roots[tree]];
  }

  private int end(int tree) {
    return start(tree) + skeleton.subtreeSize[roots[tree]];
  }
}
