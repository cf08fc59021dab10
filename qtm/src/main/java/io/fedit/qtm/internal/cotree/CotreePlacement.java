package io.fedit.qtm.internal.cotree;

import static io.fedit.qtm.internal.annealing.Groups.NONE;

import io.fedit.qtm.internal.annealing.Noise;

/**
 * Finds the best place in a cotree for a subtree, whose vertices are the <em>movers</em>.
 *
 * <p>A place is an inner node and any set of its children. The movers are joined to those children,
 * and to all that branches off at the series nodes above. Every cograph that differs only in the
 * movers' pairs with the rest arises that way (Corneil, Perl and Stewart, <i>A Linear Recognition
 * Algorithm for Cographs</i>, 1985). The <em>closeness</em> of a subtree is the movers' weight to
 * it. The best set consists of the children of positive closeness, so only the ancestors of
 * neighbours need a visit.
 *
 * <p>The movers stay where they are, with a closeness of 0, since most moves end where they began.
 */
final class CotreePlacement {
  private static final int ROOT_SLOT = 1;

  private final DynamicCotree tree;
  private final Noise noise;

  /**
   * Each inner node that the search sees gets the next free slot, after its parent; 0 is none. The
   * other arrays are by slot, so that the part in use stays in the cache.
   */
  private final int[] slotOf;

  private final int[] seen;
  private final int[] parentSlot;
  private int slots = ROOT_SLOT;

  /** The slots before this one have added their pull to their parent's. */
  private int summed;

  /** The sum of weight plus penalty over the weighed vertices of the subtree. */
  private final double[] pull;

  /** The sum of the closeness, with noise, of the children that are worth joining. */
  private final double[] joinGain;

  // The best place strictly below each node, and its score there.
  private final double[] bestScore;
  private final int[] bestNode;

  // All nodes that are worth joining if the place is at their parent, and their closeness.
  private final int[] candidates;
  private final double[] candidateCloseness;
  private int candidateCount;

  private int movers;
  private double penalty;

  // The nodes that will disappear with the movers, if any, and the one that gets their children.
  private int lostParent;
  private int lostSibling;
  private int heir;

  private int chosen;
  private double score;

  CotreePlacement(DynamicCotree tree, Noise noise) {
    this.tree = tree;
    this.noise = noise;
    int capacity = tree.capacity();
    slotOf = new int[capacity];
    seen = new int[capacity];
    parentSlot = new int[capacity];
    pull = new double[capacity];
    joinGain = new double[capacity];
    bestScore = new double[capacity];
    bestNode = new int[capacity];
    candidates = new int[capacity];
    candidateCloseness = new double[capacity];
  }

  /** Starts a search, in which a vertex that is not weighed weighs {@code -newPenalty}. */
  void begin(int top, double newPenalty) {
    while (slots > ROOT_SLOT) {
      slotOf[seen[--slots]] = 0;
    }
    movers = top;
    penalty = newPenalty;
    candidateCount = 0;
    open(slots++, tree.root, 0);
    summed = slots;
    int home = tree.parent(top);
    pull[see(home)] += penalty * tree.size(top);
    lostParent = NONE;
    lostSibling = NONE;
    heir = home;
    if (home != tree.root && tree.childCount(home) == 2) {
      int sibling = tree.firstChild(home) == top ? tree.nextSibling(top) : tree.firstChild(home);
      lostParent = home;
      lostSibling = tree.isLeaf(sibling) ? NONE : sibling;
      heir = tree.parent(home);
    }
  }

  /** Records the weight of the movers to another vertex. */
  void weigh(int vertex, double weight) {
    int slot = see(tree.parent(vertex));
    pull[slot] += weight + penalty;
    considerJoining(slot, vertex, weight);
  }

  /** Returns the score of the movers where they are, once their tree is weighed. */
  double scoreAtHome() {
    sumPulls();
    int home = tree.parent(movers);
    return scoreAbove(home) + (tree.isSeries(home) ? closeness(slotOf[home]) : 0);
  }

  /** Chooses a place, lists the children that are joined there, and returns their number. */
  int search(int[] joined) {
    sumPulls();
    for (int slot = slots - 1; slot > ROOT_SLOT; slot--) {
      report(slot);
    }
    boolean atRoot = joinGain[ROOT_SLOT] + noise.forOption() >= bestScore[ROOT_SLOT];
    chosen = atRoot ? tree.root : bestNode[ROOT_SLOT];
    score = scoreAbove(chosen);
    int count = 0;
    for (int i = 0; i < candidateCount; i++) {
      int above = tree.parent(candidates[i]);
      if ((isLost(above) ? heir : above) == chosen) {
        joined[count++] = candidates[i];
        score += candidateCloseness[i];
      }
    }
    return count;
  }

  /** Returns the inner node of the chosen place. */
  int node() {
    return chosen;
  }

  /** Returns the score of the chosen place, without noise. */
  double score() {
    return score;
  }

  /** Recognises the usual ways in which the chosen place is the one that the movers have. */
  boolean isHome(int[] joined, int count) {
    int home = tree.parent(movers);
    if (lostParent == NONE || !tree.isSeries(home)) {
      return chosen == home && count == (tree.isSeries(home) ? tree.childCount(home) - 1 : 0);
    }
    boolean same =
        chosen == heir && count == (lostSibling == NONE ? 1 : tree.childCount(lostSibling));
    for (int i = 0; same && i < count; i++) {
      same = isLost(tree.parent(joined[i]));
    }
    return same;
  }

  /** Tells the parent of a node, whose children have all reported, of the best place in it. */
  private void report(int slot) {
    int node = seen[slot];
    int above = parentSlot[slot];
    double closeness = closeness(slot);
    double best = bestScore[slot] + (tree.isSeries(node) ? closeness : 0);
    int place = bestNode[slot];
    if (isLost(node)) {
      joinGain[above] += joinGain[slot];
    } else {
      double here = joinGain[slot] + noise.forOption();
      place = here > best ? node : place;
      best = Math.max(here, best);
      considerJoining(above, node, closeness);
    }
    // Below a series node, the movers are joined to all of it except the child that they are in.
    best -= tree.isSeries(seen[above]) ? closeness : 0;
    if (best > bestScore[above]) {
      bestScore[above] = best;
      bestNode[above] = place;
    }
  }

  private void considerJoining(int slot, int child, double closeness) {
    double worth = closeness + noise.forStep();
    if (worth > 0 || (worth == 0 && noise.forTie())) {
      joinGain[slot] += worth;
      candidates[candidateCount] = child;
      candidateCloseness[candidateCount++] = closeness;
    }
  }

  private void sumPulls() {
    for (int slot = slots - 1; slot >= summed; slot--) {
      pull[parentSlot[slot]] += pull[slot];
    }
    summed = slots;
  }

  /** Returns what the series nodes strictly above a node add to the score of a place in it. */
  private double scoreAbove(int node) {
    double sum = 0;
    for (int slot = slotOf[node]; slot != ROOT_SLOT; slot = parentSlot[slot]) {
      if (tree.isSeries(seen[parentSlot[slot]])) {
        sum += closeness(parentSlot[slot]) - closeness(slot);
      }
    }
    return sum;
  }

  private double closeness(int slot) {
    return pull[slot] - penalty * tree.size(seen[slot]);
  }

  private boolean isLost(int node) {
    return node == lostParent || node == lostSibling;
  }

  /** Returns the slot of a node, after giving one to it and its ancestors if need be. */
  private int see(int lowest) {
    if (slotOf[lowest] == 0) {
      int known = lowest;
      for (; slotOf[known] == 0; known = tree.parent(known)) {
        slots++;
      }
      for (int node = lowest, slot = slots - 1; node != known; node = tree.parent(node), slot--) {
        open(slot, node, tree.parent(node) == known ? slotOf[known] : slot - 1);
      }
    }
    return slotOf[lowest];
  }

  private void open(int slot, int node, int slotAbove) {
    slotOf[node] = slot;
    seen[slot] = node;
    parentSlot[slot] = slotAbove;
    pull[slot] = 0;
    joinGain[slot] = 0;
    bestScore[slot] = Double.NEGATIVE_INFINITY;
  }
}
