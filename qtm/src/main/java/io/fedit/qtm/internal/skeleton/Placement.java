package io.fedit.qtm.internal.skeleton;

import static io.fedit.qtm.internal.skeleton.DynamicForest.NONE;
import static io.fedit.qtm.internal.skeleton.DynamicForest.ROOT;

import io.fedit.qtm.internal.annealing.Noise;
import java.util.Arrays;

/**
 * Finds the best place in the forest for the vertices that are being moved, the <em>movers</em>.
 * The scores are those of Brandes et al., section 4, with weights and on contracted simple paths.
 *
 * <p>The search sees the nodes of the weighed neighbours and their ancestors, and lists them with
 * parents first. As the forest knows the size of each subtree, one pass up that list gives each
 * node's closeness, and one pass down gives each place's score. Unlike the paper's queue and
 * depth-first searches, these passes have hardly a branch that could be mispredicted.
 *
 * <p>The movers stay in their node, the <em>home</em>, but count as absent; most moves end where
 * they began, and then the forest is never written. The calls are {@link #begin}, {@link #weigh}
 * for the home's tree, {@link #scoreAtHome}, {@link #weigh} for other trees, and {@link #search}.
 */
final class Placement {
  private static final int ROOT_SLOT = 1;
  private static final int FIRST_CAPACITY = 32;

  private final DynamicForest forest;
  private final Noise noise;

  /**
   * A node that the search sees is marked with the next free slot. The arrays below are by slot, so
   * that the part in use stays in the cache. Slot 0 stands for every unseen node.
   */
  private int[] seen = new int[FIRST_CAPACITY];

  private int[] parentSlot = new int[FIRST_CAPACITY];

  /** The sum of weight plus penalty over the node's weighed vertices. */
  private double[] pull = new double[FIRST_CAPACITY];

  /** The sum of their positive weights. */
  private double[] attraction = new double[FIRST_CAPACITY];

  /** The pull of the node's descendants. */
  private double[] pullBelow = new double[FIRST_CAPACITY];

  /** What it gains to adopt the node's subtree, with noise. */
  private double[] worth = new double[FIRST_CAPACITY];

  /** The sum of the positive worths of the node's children. */
  private double[] adoptionGain = new double[FIRST_CAPACITY];

  /** The weight of the movers to the node and its ancestors. */
  private double[] pathScore = new double[FIRST_CAPACITY];

  private int slots = ROOT_SLOT + 1;
  private int firstForeignSlot;

  private int home;
  private int homeSlot;
  private double homeScore;
  private int movers;
  private double penalty;

  /** Whether the home's descendants move along, in which case nothing is adopted. */
  private boolean withSubtree;

  // If the home is a leaf that the movers leave empty, its parent and only sibling become twins.
  private int upperTwin;
  private int lowerTwin;

  private double best;
  private int bestSlot;
  private boolean splits;

  Placement(DynamicForest forest, Noise noise) {
    this.forest = forest;
    this.noise = noise;
    forest.setMark(ROOT, ROOT_SLOT);
  }

  /** Starts a search, in which a vertex that is not weighed weighs {@code -newPenalty}. */
  void begin(int newHome, int newMovers, boolean newWithSubtree, double newPenalty) {
    while (slots > ROOT_SLOT + 1) {
      forest.setMark(seen[--slots], 0);
    }
    home = newHome;
    movers = newMovers;
    withSubtree = newWithSubtree;
    penalty = newPenalty;
    adoptionGain[ROOT_SLOT] = 0;
    pullBelow[ROOT_SLOT] = 0;
    homeSlot = see(home);
    // This cancels the penalty for the movers themselves.
    pull[homeSlot] = penalty * movers;
  }

  /** Records the weight of the movers to one vertex of a node. */
  void weigh(int node, double weight) {
    int slot = forest.mark(node);
    if (slot == 0) {
      slot = see(node);
    }
    pull[slot] += weight + penalty;
    attraction[slot] += positivePart(weight);
  }

  /** Returns the score of the movers where they are, once their tree is weighed. */
  double scoreAtHome() {
    firstForeignSlot = slots;
    passUp(homeSlot + 1, slots);
    if (leavesHomeEmpty()) {
      // Its children will be those of its parent, and it is no place itself.
      pullBelow[homeSlot - 1] += pullBelow[homeSlot] + pull[homeSlot];
      adoptionGain[homeSlot - 1] += adoptionGain[homeSlot];
      adoptionGain[homeSlot] = Double.NEGATIVE_INFINITY;
      worth[homeSlot] = -1;
    }
    passUp(ROOT_SLOT + 1, leavesHomeEmpty() ? homeSlot : homeSlot + 1);
    homeScore = withSubtree ? 0 : closeness(homeSlot);
    for (int slot = ROOT_SLOT + 1; slot < homeSlot; slot++) {
      homeScore += gain(slot);
    }
    return homeScore;
  }

  /** Chooses the best place, and returns its score with the noise. */
  double search() {
    passUp(firstForeignSlot, slots);
    findTwins();
    if (withSubtree) {
      Arrays.fill(adoptionGain, 0, slots, 0);
      adoptionGain[homeSlot] = Double.NEGATIVE_INFINITY;
    }
    best = adoptionGain[ROOT_SLOT] + noise.forOption();
    // A place that lies this far below the present one cannot win, and needs no noise.
    double floor = homeScore - noise.largestForOption();
    bestSlot = ROOT_SLOT;
    splits = false;
    for (int slot = ROOT_SLOT + 1; slot < slots; slot++) {
      double above = pathScore[parentSlot[slot]];
      pathScore[slot] = above + gain(slot);
      double whole = pathScore[slot] + adoptionGain[slot];
      if (whole >= floor) {
        consider(slot, false, whole);
      }
      double split = above + attraction[slot];
      if (split >= floor && isWorthSplitting(slot)) {
        consider(slot, true, split);
      }
    }
    return best;
  }

  /** Returns the node below which the movers are best placed. */
  int parent() {
    return seen[bestSlot];
  }

  /** Returns whether they become a leaf below only those members of it that attract them. */
  boolean splitsParent() {
    return splits;
  }

  /** Lists the nodes to adopt, and returns their number. */
  int adopted(int[] children) {
    if (forest.childCount(parent()) == 0) {
      return 0;
    }
    int alsoBelow = bestSlot == homeSlot - 1 && leavesHomeEmpty() ? homeSlot : bestSlot;
    int count = 0;
    for (int slot = bestSlot + 1; slot < slots; slot++) {
      if ((parentSlot[slot] == bestSlot || parentSlot[slot] == alsoBelow)
          && (worth[slot] > 0 || (worth[slot] == 0 && noise.forTie()))) {
        children[count++] = seen[slot];
      }
    }
    return count;
  }

  /** Returns the score of the best place without its noise. */
  double score(int[] adopted, int count) {
    double score =
        splits ? pathScore[parentSlot[bestSlot]] + attraction[bestSlot] : pathScore[bestSlot];
    for (int i = 0; i < count; i++) {
      score += closeness(forest.mark(adopted[i]));
    }
    return score;
  }

  boolean leavesHomeEmpty() {
    return forest.size(home) == movers;
  }

  /** Reports the subtrees of these slots to their parents, children first. */
  private void passUp(int from, int to) {
    boolean hot = noise.temperature() > 0;
    for (int slot = to - 1; slot >= from; slot--) {
      double gain = closeness(slot);
      if (hot) {
        // Noise may talk the movers out of adopting a close child, but not into a distant one.
        gain += noise.forStep() * (int) (~Double.doubleToRawLongBits(gain) >>> 63);
      }
      worth[slot] = gain;
      pullBelow[parentSlot[slot]] += pullBelow[slot] + pull[slot];
      adoptionGain[parentSlot[slot]] += positivePart(gain);
    }
  }

  private void consider(int slot, boolean split, double score) {
    double noisy = score + noise.forOption();
    if (noisy > best) {
      best = noisy;
      bestSlot = slot;
      splits = split;
    }
  }

  private void findTwins() {
    int above = forest.parent(home);
    upperTwin = NONE;
    if (forest.contracted
        && leavesHomeEmpty()
        && (withSubtree || forest.childCount(home) == 0)
        && above != ROOT
        && forest.childCount(above) == 2) {
      upperTwin = above;
      lowerTwin =
          forest.firstChild(above) == home ? forest.nextSibling(home) : forest.firstChild(above);
      attraction[homeSlot - 1] += attraction[forest.mark(lowerTwin)];
      attraction[forest.mark(lowerTwin)] = 0;
    }
  }

  /** Returns whether some of the node's vertices attract the movers, and others repel them. */
  private boolean isWorthSplitting(int slot) {
    double whole = gain(slot);
    if (seen[slot] == upperTwin) {
      whole += pull[forest.mark(lowerTwin)] - penalty * forest.size(lowerTwin);
    }
    return attraction[slot] > 0 && attraction[slot] > whole && forest.contracted;
  }

  /** Gives slots to a node and to its unseen ancestors, those first, and returns the node's. */
  private int see(int node) {
    int count = 1;
    int top = forest.parent(node);
    for (; forest.mark(top) == 0; top = forest.parent(top)) {
      count++;
    }
    int first = slots;
    slots += count;
    if (slots > seen.length) {
      grow();
    }
    int next = node;
    for (int slot = slots - 1; slot > first; slot--) {
      open(slot, next, slot - 1);
      next = forest.parent(next);
    }
    open(first, next, forest.mark(top));
    return slots - 1;
  }

  private void open(int slot, int node, int above) {
    forest.setMark(node, slot);
    seen[slot] = node;
    parentSlot[slot] = above;
    pull[slot] = 0;
    attraction[slot] = 0;
    pullBelow[slot] = 0;
    adoptionGain[slot] = 0;
  }

  private void grow() {
    int capacity = (int) Math.min(2L * slots, forest.capacity() + 1L);
    seen = Arrays.copyOf(seen, capacity);
    parentSlot = Arrays.copyOf(parentSlot, capacity);
    pull = Arrays.copyOf(pull, capacity);
    attraction = Arrays.copyOf(attraction, capacity);
    pullBelow = Arrays.copyOf(pullBelow, capacity);
    worth = Arrays.copyOf(worth, capacity);
    adoptionGain = Arrays.copyOf(adoptionGain, capacity);
    pathScore = Arrays.copyOf(pathScore, capacity);
  }

  /** Returns the weight of the movers to all other vertices of a node. */
  private double gain(int slot) {
    return pull[slot] - penalty * forest.size(seen[slot]);
  }

  /** Returns their weight to a whole subtree, once the nodes below its top have reported. */
  private double closeness(int slot) {
    return pull[slot] + pullBelow[slot] - penalty * forest.subtreeSize(seen[slot]);
  }

  /** Faster than {@link Math#max}, which has to look for NaN and negative zero. */
  private static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
