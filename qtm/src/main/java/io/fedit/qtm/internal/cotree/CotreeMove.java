package io.fedit.qtm.internal.cotree;

import static io.fedit.qtm.internal.annealing.Groups.NONE;

import io.fedit.qtm.internal.annealing.GroupWeights;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The local move for cograph editing: takes a vertex, or a whole module, out of the cotree and puts
 * it back where it needs the cheapest edits. It allocates nothing.
 */
final class CotreeMove implements Mover {
  /**
   * A module with k times this many vertices is tried only one time in k, unless it is a clique.
   * Large ones take long to weigh and seldom find a better place.
   */
  private static final int SMALL_MODULE = 16;

  private final SignedGraph graph;
  private final DynamicCotree tree;
  private final CotreePlacement placement;
  private final GroupWeights group;
  private final Noise noise;
  private final int[] members;
  private final int[] joined;
  private final int[] weighedArcs;
  private final int[] foreignArcs;

  // For each other tree, the movers' positive weights to it, and the sum of weight plus penalty.
  private final double[] attraction;
  private final double[] pull;

  // The weights of the vertices that are being moved; null if all are the graph's edge weight.
  private int[] targets;
  private double @Nullable [] weights;

  /** Whether the last move has rebuilt a part of the tree. */
  private boolean moved;

  private boolean hotGroups;

  CotreeMove(SignedGraph graph, Solution solution, Noise noise) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.noise = noise;
    tree = new DynamicCotree(solution);
    placement = new CotreePlacement(tree, noise);
    group = new GroupWeights(graph);
    members = new int[n];
    joined = new int[n + 1];
    weighedArcs = new int[n];
    foreignArcs = new int[n];
    attraction = new double[n + 2];
    pull = new double[n + 2];
    targets = graph.targets;
  }

  @Override
  public double move(int vertex) {
    targets = graph.targets;
    weights = graph.weights;
    return relocate(vertex, tree.treeOf[vertex], graph.offsets[vertex], graph.offsets[vertex + 1]);
  }

  /** A vertex stands for the inner nodes whose first leaf it is, until one of them moves. */
  @Override
  public double moveGroups(int vertex) {
    double gain = 0;
    moved = false;
    for (int node = vertex; !moved && isFirstChild(node); ) {
      node = tree.parent(node);
      gain += moveTwins(node);
      gain += !moved && isWorthMoving(node) ? moveModule(node) : 0;
    }
    return gain;
  }

  @Override
  public void heatGroups() {
    hotGroups = true;
  }

  @Override
  public CotreeSolution solution() {
    return tree.solution();
  }

  private boolean isFirstChild(int node) {
    return tree.parent(node) != tree.root && tree.firstChild(tree.parent(node)) == node;
  }

  /** The larger part of a tree stays where it is, so a vertex moves with at most log n modules. */
  private boolean isWorthMoving(int node) {
    int above = tree.parent(node);
    boolean clique = tree.isSeries(node) && tree.childCount(node) == tree.size(node);
    return (above == tree.root || 2 * tree.size(node) <= tree.size(above))
        && (clique || noise.nextInt(tree.size(node)) < SMALL_MODULE);
  }

  /** Moves the leaves of a series node as one, if it has other children too. */
  private double moveTwins(int node) {
    if (!tree.isSeries(node) || tree.childCount(node) == tree.size(node)) {
      return 0;
    }
    int count = 0;
    for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
      if (tree.isLeaf(child)) {
        members[count++] = child;
      }
    }
    if (count < 2) {
      return 0;
    }
    int twins = tree.wrap(members, count, true);
    double gain = moveModule(twins);
    if (!moved) {
      tree.dissolve(twins);
    }
    return gain;
  }

  private double moveModule(int top) {
    group.sum(members, tree.leaves(top, members));
    targets = group.targets;
    weights = group.weights;
    double temperature = noise.temperature();
    noise.setTemperature(hotGroups ? temperature * tree.size(top) : temperature);
    double gain = relocate(top, tree.treeOf[members[0]], 0, group.count);
    noise.setTemperature(temperature);
    return gain;
  }

  private double relocate(int top, int homeTree, int from, int to) {
    double penalty = graph.penalty * tree.size(top);
    placement.begin(top, penalty);
    int atHome = 0;
    int abroad = 0;
    for (int arc = from; arc < to; arc++) {
      int difference = tree.treeOf[targets[arc]] ^ homeTree;
      // Without a branch, which could not be predicted: write to both lists and keep one entry.
      int foreign = (difference | -difference) >>> 31;
      weighedArcs[atHome] = arc;
      atHome += 1 - foreign;
      foreignArcs[abroad] = arc;
      abroad += foreign;
    }
    weigh(weighedArcs, atHome);
    double oldScore = placement.scoreAtHome();
    weigh(weighedArcs, selectRivals(abroad, oldScore, penalty));
    int count = placement.search(joined);
    moved = !placement.isHome(joined, count);
    if (!moved) {
      return 0;
    }
    tree.detach(top);
    tree.attach(top, placement.node(), joined, count);
    return placement.score() - oldScore;
  }

  /**
   * Most neighbours in a real network lie in trees that hold too few of them to matter. This lists
   * the arcs into trees that could have a place as good as the present one, or are worth joining as
   * a whole, and returns their number.
   */
  private int selectRivals(int abroad, double oldScore, double penalty) {
    for (int i = 0; i < abroad; i++) {
      int other = tree.treeOf[targets[foreignArcs[i]]];
      double weight = weight(foreignArcs[i]);
      attraction[other] += weight > 0 ? weight : 0;
      pull[other] += weight + penalty;
    }
    // A tree that does not attract the movers has no better place than being alone.
    double toBeat = Math.max(oldScore, Double.MIN_NORMAL);
    int count = 0;
    for (int i = 0; i < abroad; i++) {
      int other = tree.treeOf[targets[foreignArcs[i]]];
      double inside = attraction[other] - toBeat;
      double whole = pull[other] - penalty * tree.treeSize(other);
      long bothNegative = Double.doubleToRawLongBits(inside) & Double.doubleToRawLongBits(whole);
      weighedArcs[count] = foreignArcs[i];
      count += (int) (~bothNegative >>> 63);
    }
    for (int i = 0; i < abroad; i++) {
      int other = tree.treeOf[targets[foreignArcs[i]]];
      attraction[other] = 0;
      pull[other] = 0;
    }
    return count;
  }

  private void weigh(int[] arcs, int count) {
    for (int i = 0; i < count; i++) {
      placement.weigh(targets[arcs[i]], weight(arcs[i]));
    }
  }

  private double weight(int arc) {
    return weights == null ? graph.edgeWeight : weights[arc];
  }
}
