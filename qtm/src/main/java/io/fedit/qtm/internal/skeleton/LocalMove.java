package io.fedit.qtm.internal.skeleton;

import static io.fedit.qtm.internal.skeleton.DynamicForest.ROOT;

import io.fedit.qtm.internal.annealing.GroupWeights;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The local move of the Quasi-Threshold Mover: takes a vertex out of the skeleton and puts it back
 * where it needs the cheapest edits, among all quasi-threshold graphs that leave the other pairs as
 * they are (Häuser, chapter 5).
 *
 * <p>With {@link Noise} it picks at random among the places that the exact search looks at, better
 * ones more often. Adding the others costs time and finds nothing better. The gain that it then
 * reports may be too low.
 */
public final class LocalMove implements Mover {
  private static final int LARGEST_SUBTREE = 2000;

  private final SignedGraph graph;
  private final DynamicForest forest;
  private final Noise noise;
  private final Placement placement;
  private final int[] neighborsInTree;
  private final int[] foreign;
  private final int[] movers;
  private final int[] picked;
  private @Nullable GroupWeights group;

  // The movers' weights: those of the targets from `from` to `to`.
  private int[] targets;
  private double @Nullable [] weights;
  private int from;
  private int to;

  private long changes;

  LocalMove(SignedGraph graph, DynamicForest forest, Noise noise) {
    this.graph = graph;
    this.forest = forest;
    this.noise = noise;
    int n = graph.vertexCount();
    placement = new Placement(forest, noise);
    neighborsInTree = new int[forest.capacity()];
    foreign = new int[n];
    movers = new int[n];
    picked = new int[n + 1];
    targets = graph.targets;
  }

  public static LocalMove start(SignedGraph graph, Solution skeleton, Noise noise) {
    return new LocalMove(graph, DynamicForest.of(skeleton, true), noise);
  }

  /** Adds a vertex that is not yet in the forest at its best place. */
  void insert(int vertex) {
    forest.insert(vertex, forest.addLeaf(ROOT));
    move(vertex);
  }

  @Override
  public double move(int vertex) {
    movers[0] = vertex;
    targets = graph.targets;
    weights = graph.isUniformAt(vertex) ? null : graph.weights;
    from = graph.offsets[vertex];
    to = graph.offsets[vertex + 1];
    placement.begin(forest.nodeOf[vertex], 1, false, graph.penalty);
    if (weights == null) {
      return moveUniform();
    }
    return finish(1, weighAll(weights, 1));
  }

  @Override
  public double moveGroups(int vertex) {
    if (!forest.contracted || forest.members.first(forest.nodeOf[vertex]) != vertex) {
      return 0;
    }
    double gain = moveTwins(forest.nodeOf[vertex]);
    return gain + moveSubtree(forest.nodeOf[vertex]);
  }

  @Override
  public Skeleton solution() {
    return new Skeleton(forest.parents());
  }

  /** Counts the moves that have changed the forest. */
  long changes() {
    return changes;
  }

  private double moveTwins(int node) {
    int count = forest.members.list(node, movers, 0);
    if (count == 1) {
      return 0;
    }
    placement.begin(node, count, false, graph.penalty * count);
    return finish(count, weighGroup(count));
  }

  /** Moves a tree, or a subtree of up to a third of its tree, which keeps a round near-linear. */
  private double moveSubtree(int top) {
    if (forest.childCount(top) == 0) {
      return 0;
    }
    int oldParent = forest.parent(top);
    int limit =
        Math.min(LARGEST_SUBTREE, forest.treeSize(forest.tree(top)) / (oldParent == ROOT ? 1 : 3));
    if (forest.subtreeSize(top) > limit) {
      return 0;
    }
    int count = 0;
    int node = top;
    do {
      count = forest.members.list(node, movers, count);
      node = forest.next(node, top);
    } while (node != top);
    placement.begin(top, forest.size(top), true, graph.penalty * count);
    double oldScore = weighGroup(count);
    placement.search();
    int parent = placement.parent();
    if (parent == oldParent && !placement.splitsParent()) {
      return 0;
    }
    changes++;
    double newScore = placement.score(picked, 0);
    forest.detach(top);
    if (placement.splitsParent()) {
      forest.graft(top, split(parent, oldParent));
    } else {
      if (parent != ROOT) {
        forest.graft(top, forest.nodeBetween(parent, picked, 0));
      }
      forest.contract(oldParent);
    }
    return newScore - oldScore;
  }

  private double weighGroup(int count) {
    if (group == null) {
      group = new GroupWeights(graph);
    }
    group.sum(movers, count);
    targets = group.targets;
    weights = group.weights;
    from = 0;
    to = group.count;
    return weighAll(group.weights, count);
  }

  /** Hands the weights of so many movers to the search, and returns their score at home. */
  private double weighAll(double[] arcWeights, int count) {
    int home = forest.nodeOf[movers[0]];
    double penalty = graph.penalty * count;
    int abroad = 0;
    double totalPull = 0;
    for (int arc = from; arc < to; arc++) {
      int node = forest.nodeOf[targets[arc]];
      if (forest.tree(node) == forest.tree(home)) {
        placement.weigh(node, arcWeights[arc]);
      } else if (node != ROOT) {
        foreign[abroad++] = arc;
      }
      double pull = arcWeights[arc] + penalty;
      totalPull += pull > 0 ? pull : 0;
    }
    double score = placement.scoreAtHome();
    for (int i = 0; i < abroad; i++) {
      int node = forest.nodeOf[targets[foreign[i]]];
      double weight = arcWeights[foreign[i]];
      // A neighbour whose ancestors cost more than all pulls can gain is out of reach.
      if (totalPull - penalty * (forest.depth(node) + 1) >= score || weight + penalty < 0) {
        placement.weigh(node, weight);
      }
    }
    return score;
  }

  /**
   * Most neighbours in a real network lie in trees that hold too few of them to matter. Counting by
   * tree first keeps those out of the search.
   */
  private double moveUniform() {
    int[] nodeOf = forest.nodeOf;
    int homeTree = forest.tree(nodeOf[movers[0]]);
    int atHome = 0;
    int abroad = 0;
    for (int arc = from; arc < to; arc++) {
      int node = nodeOf[targets[arc]];
      int difference = forest.tree(node) ^ homeTree;
      // Without a branch, which could not be predicted: write to both lists and keep one entry.
      int isForeign = (difference | -difference) >>> 31;
      picked[atHome] = node;
      atHome += 1 - isForeign;
      foreign[abroad] = node;
      abroad += isForeign;
    }
    double weight = graph.edgeWeight;
    for (int i = 0; i < atHome; i++) {
      placement.weigh(picked[i], weight);
    }
    double score = placement.scoreAtHome();
    int weighed = atHome + weighOtherTrees(abroad, score);
    // With every neighbour in reach joined and nothing inserted, no other place is as good.
    if (score == weight * weighed && noise.temperature() == 0) {
      return 0;
    }
    return finish(1, score);
  }

  /**
   * Weighs the neighbours in other trees that could be part of a place as good as the present one,
   * and returns their number. Such a place joins the mover to all their ancestors or, if it is
   * above several trees, to their whole tree.
   */
  private int weighOtherTrees(int count, double score) {
    double weight = graph.edgeWeight;
    double penalty = graph.penalty;
    for (int i = 0; i < count; i++) {
      neighborsInTree[forest.tree(foreign[i])]++;
    }
    int weighed = 0;
    for (int i = 0; i < count; i++) {
      int node = foreign[i];
      int neighbors = neighborsInTree[forest.tree(node)];
      double most = weight * neighbors;
      double asPath = most - penalty * Math.max(0, forest.depth(node) + 1 - neighbors) - score;
      double asTree = most - penalty * (forest.treeSize(forest.tree(node)) - neighbors);
      long bothNegative = Double.doubleToRawLongBits(asPath) & Double.doubleToRawLongBits(asTree);
      picked[weighed] = node;
      weighed += node == ROOT ? 0 : (int) (~bothNegative >>> 63);
    }
    for (int i = 0; i < count; i++) {
      neighborsInTree[forest.tree(foreign[i])] = 0;
    }

    for (int i = 0; i < weighed; i++) {
      placement.weigh(picked[i], weight);
    }
    return weighed;
  }

  private double finish(int count, double oldScore) {
    if (placement.search() <= oldScore && noise.isSilent()) {
      return 0;
    }
    boolean splits = placement.splitsParent();
    int parent = placement.parent();
    int adopted = splits ? 0 : placement.adopted(picked);
    if (!splits && isHome(parent, adopted)) {
      return 0;
    }
    changes++;
    double newScore = placement.score(picked, adopted);
    int above = forest.parent(forest.nodeOf[movers[0]]);
    for (int i = 0; i < count; i++) {
      forest.remove(movers[i]);
    }
    int node = splits ? split(parent, above) : forest.nodeBetween(parent, picked, adopted);
    for (int i = 0; i < count; i++) {
      forest.insert(movers[i], node);
    }
    if (!splits) {
      forest.contract(above);
    }
    return newScore - oldScore;
  }

  /** Returns whether adopting the picked children below this parent would change nothing. */
  private boolean isHome(int parent, int adopted) {
    int home = forest.nodeOf[movers[0]];
    if (!placement.leavesHomeEmpty()) {
      return parent == home
          ? adopted == forest.childCount(home)
          : adopted == 1 && picked[0] == home;
    }
    boolean same = parent == forest.parent(home) && adopted == forest.childCount(home);
    for (int i = 0; same && i < adopted; i++) {
      same = forest.parent(picked[i]) == home;
    }
    return same;
  }

  /**
   * Returns a leaf below the members of a node that attract the movers. The movers' old parent is
   * contracted first, since the path to be split may run through it.
   */
  private int split(int parent, int oldParent) {
    int member = forest.members.first(parent);
    forest.contract(oldParent);
    int node = forest.nodeOf[member];
    int count = 0;
    for (int arc = from; arc < to; arc++) {
      if (forest.nodeOf[targets[arc]] == node && (weights == null || weights[arc] > 0)) {
        picked[count++] = targets[arc];
      }
    }
    return forest.leafBelow(node, picked, count);
  }
}
