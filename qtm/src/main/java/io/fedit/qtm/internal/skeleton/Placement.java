package io.fedit.qtm.internal.skeleton;

import static io.fedit.qtm.internal.skeleton.DynamicForest.NONE;
import static io.fedit.qtm.internal.skeleton.DynamicForest.ROOT;

import io.fedit.qtm.internal.annealing.Noise;

/**
 * Finds the best place in the forest for the vertices that are being moved, the <em>movers</em>:
 * the bottom-up search of Brandes et al., section 4, with weights and on contracted simple paths.
 *
 * <p>The movers stay in their node, the <em>home</em>, but count as absent; most moves end where
 * they began, and then the forest is never written. A node is visited only if it has a neighbour or
 * a child reports to it, and each report or step of a depth-first search uses up weight that a
 * neighbour brought in. With unit costs a search therefore takes O(degree) steps.
 */
final class Placement {
  private static final int ROOT_SLOT = 1;

  private static final byte OPEN = 0;

  /** Processed; its closeness is negative, and counted only up to {@link #resume}. */
  private static final byte DISTANT = 1;

  /** Processed; its closeness is exact and included in its parent's. */
  private static final byte CLOSE = 2;

  /** Close, and to be adopted if its parent is chosen. */
  private static final byte ADOPTABLE = 3;

  private final DynamicForest forest;
  private final Noise noise;
  private final BucketQueue queue;

  /**
   * A node that the search sees is marked with the next free slot. The arrays below are by slot, so
   * that the part in use stays in the cache. Slot 0 stands for every unseen node.
   */
  private final int[] seen;

  private int slots = 1;
  private final byte[] state;

  /** The sum of weight plus penalty over the node's weighed vertices. */
  private final double[] pull;

  /** The sum of their positive weights. */
  private final double[] attraction;

  /** The weight of the movers to the whole subtree. */
  private final double[] closeness;

  private final double[] adoptionGain;
  private final double[] bestScore;
  private final int[] bestChoice;
  private final int[] resume;

  private int home;
  private int movers;
  private double penalty;

  /** Whether the home's descendants move along, in which case nothing is adopted. */
  private boolean withSubtree;

  // If the home is a leaf that the movers leave empty, its parent and only sibling become twins.
  private int upperTwin;
  private int lowerTwin;

  Placement(DynamicForest forest, Noise noise) {
    this.forest = forest;
    this.noise = noise;
    int capacity = forest.capacity() + 1;
    queue = new BucketQueue(capacity);
    state = new byte[capacity];
    pull = new double[capacity];
    attraction = new double[capacity];
    closeness = new double[capacity];
    adoptionGain = new double[capacity];
    bestScore = new double[capacity];
    bestChoice = new int[capacity];
    resume = new int[capacity];
    seen = new int[capacity];
  }

  /** Starts a search, in which a vertex that is not weighed weighs {@code -newPenalty}. */
  void begin(int newHome, int newMovers, boolean newWithSubtree, double newPenalty) {
    while (slots > 1) {
      forest.setMark(seen[--slots], 0);
    }
    home = newHome;
    movers = newMovers;
    withSubtree = newWithSubtree;
    penalty = newPenalty;
    see(ROOT);
    see(home);
    upperTwin = NONE;
    lowerTwin = NONE;
    int above = forest.parent(home);
    if (forest.contracted
        && leavesHomeEmpty()
        && (withSubtree || forest.childCount(home) == 0)
        && above != ROOT
        && forest.childCount(above) == 2) {
      upperTwin = above;
      lowerTwin =
          forest.firstChild(above) == home ? forest.nextSibling(home) : forest.firstChild(above);
      see(above);
    }
  }

  /** Records the weight of the movers to one vertex of a node. */
  void weigh(int node, double weight) {
    int slot = forest.mark(node);
    if (slot == 0) {
      slot = see(node);
    }
    pull[slot] += weight + penalty;
    attraction[slot] += weight > 0 ? weight : 0;
  }

  /** Returns the score of the movers where they are, once their tree is weighed. */
  double scoreAtHome() {
    double score = scoreOfPath(home);
    for (int node = forest.next(home, home);
        !withSubtree && node != home;
        node = forest.next(node, home)) {
      score += gain(node);
    }
    return score;
  }

  /**
   * Returns the best score, with its noise. {@code spare} is what remains of all positive pulls
   * after the score at home; a node whose ancestors cost more than that is not worth a visit.
   */
  double search(double spare) {
    double maxDepth = penalty > 0 ? spare / penalty + movers : Double.POSITIVE_INFINITY;
    for (int slot = ROOT_SLOT + 1; slot < slots; slot++) {
      int depth = forest.depth(seen[slot]);
      if (depth <= maxDepth) {
        queue.add(slot, depth);
      }
    }
    for (int slot = queue.poll(); slot != NONE; slot = queue.poll()) {
      process(slot);
    }
    consider(ROOT_SLOT, choice(ROOT, false), adoptionGain[ROOT_SLOT] + noise.forOption());
    return bestScore[ROOT_SLOT];
  }

  /** Returns the node below which the movers are best placed. */
  int parent() {
    return bestChoice[ROOT_SLOT] >>> 1;
  }

  /** Returns whether they become a leaf below only those members of it that attract them. */
  boolean splitsParent() {
    return (bestChoice[ROOT_SLOT] & 1) != 0;
  }

  /** Lists the nodes to adopt, and returns their number. */
  int adopted(int[] children) {
    int chosen = parent();
    int count = 0;
    for (int slot = ROOT_SLOT + 1; slot < slots; slot++) {
      if (state[slot] == ADOPTABLE) {
        int node = seen[slot];
        int above = forest.parent(node);
        if ((above == home && leavesHomeEmpty() ? forest.parent(home) : above) == chosen) {
          children[count++] = node;
        }
      }
    }
    return count;
  }

  /** Returns the score of the best place without its noise. */
  double score(int[] adopted, int count) {
    if (splitsParent()) {
      return scoreOfPath(forest.parent(parent())) + scoreOfSplit(parent());
    }
    double score = scoreOfPath(parent());
    for (int i = 0; i < count; i++) {
      score += closeness[forest.mark(adopted[i])];
    }
    return score;
  }

  boolean leavesHomeEmpty() {
    return forest.size(home) == movers;
  }

  private void process(int slot) {
    int node = seen[slot];
    double gain = gain(node);
    boolean empty = node == home && leavesHomeEmpty();
    if (!empty) {
      consider(slot, choice(node, false), adoptionGain[slot] + noise.forOption());
      bestScore[slot] += gain;
      double split = scoreOfSplit(node);
      double whole = node == upperTwin ? gain + gain(lowerTwin) : gain;
      if (split > Math.max(whole, 0) && node != lowerTwin) {
        consider(slot, choice(node, true), split + noise.forOption());
      }
    }
    boolean close = !withSubtree && measureCloseness(slot, gain);
    state[slot] = close ? CLOSE : DISTANT;
    if (!close && !empty && bestScore[slot] < 0) {
      return;
    }
    int above = forest.mark(forest.parent(node));
    if (above == 0) {
      above = see(forest.parent(node));
      queue.add(above, forest.depth(seen[above]));
    }
    consider(above, bestChoice[slot], bestScore[slot]);
    if (close) {
      closeness[above] += closeness[slot];
    }
    if (empty) {
      adoptionGain[above] += adoptionGain[slot];
    } else if (close) {
      double worth = closeness[slot] + noise.forStep();
      if (worth > 0 || (worth == 0 && noise.forTie())) {
        adoptionGain[above] += worth;
        state[slot] = ADOPTABLE;
      }
    }
  }

  /**
   * Adds what the close children have not reported, which is all negative, until the sum falls
   * below zero. An ancestor's search goes on from there. Returns whether it got through.
   */
  private boolean measureCloseness(int topSlot, double gain) {
    int top = seen[topSlot];
    double sum = closeness[topSlot] + gain;
    int last = top;
    int node = forest.firstChild(top) == NONE ? top : forest.firstChild(top);
    while (node != top && sum >= 0) {
      int slot = forest.mark(node);
      if (state[slot] >= CLOSE) {
        node = forest.nextAfterSubtree(node, top);
        continue;
      }
      sum += state[slot] == DISTANT ? closeness[slot] : gain(node);
      last = state[slot] == DISTANT ? resume[slot] : node;
      if (sum >= 0) {
        node = forest.next(last, top);
      }
    }
    closeness[topSlot] = sum;
    resume[topSlot] = last;
    return sum >= 0;
  }

  private void consider(int slot, int choice, double score) {
    // The sign bit picks the winner; a branch here would be mispredicted half of the time.
    int wins = (int) (Double.doubleToRawLongBits(bestScore[slot] - score) >> 63);
    bestChoice[slot] ^= (bestChoice[slot] ^ choice) & wins;
    bestScore[slot] = Math.max(bestScore[slot], score);
  }

  private int see(int node) {
    int slot = slots++;
    forest.setMark(node, slot);
    seen[slot] = node;
    state[slot] = OPEN;
    pull[slot] = 0;
    attraction[slot] = 0;
    closeness[slot] = 0;
    adoptionGain[slot] = 0;
    bestScore[slot] = -Double.MAX_VALUE;
    return slot;
  }

  /** Returns the weight of the movers to all other vertices of a node. */
  private double gain(int node) {
    return pull[forest.mark(node)] - penalty * (forest.size(node) - (node == home ? movers : 0));
  }

  private double scoreOfSplit(int node) {
    double own = attraction[forest.mark(node)];
    return node == upperTwin ? own + attraction[forest.mark(lowerTwin)] : own;
  }

  private double scoreOfPath(int lowest) {
    double score = 0;
    for (int node = lowest; node != ROOT; node = forest.parent(node)) {
      score += gain(node);
    }
    return score;
  }

  private static int choice(int node, boolean split) {
    return 2 * node + (split ? 1 : 0);
  }
}
