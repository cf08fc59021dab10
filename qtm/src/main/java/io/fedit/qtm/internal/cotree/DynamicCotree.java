package io.fedit.qtm.internal.cotree;

import static io.fedit.graph.Forest.NO_PARENT;
import static io.fedit.qtm.internal.annealing.Groups.NONE;

import io.fedit.qtm.internal.annealing.Groups;
import io.fedit.qtm.internal.annealing.IdPool;
import io.fedit.qtm.internal.annealing.Solution;
import java.util.Arrays;

/**
 * A cotree from which a subtree can be taken and put back elsewhere. The vertices are the first
 * nodes. Next comes the {@link #root}, a parallel node whose children are the components, here
 * called <em>trees</em>. Between moves, every other inner node has at least two children, none of
 * its own kind.
 */
final class DynamicCotree {
  final int root;

  /** The id of each vertex's tree. */
  final int[] treeOf;

  private final Groups children;
  private final int[] childCount;
  private final int[] size;
  private final boolean[] series;
  private final int[] treeSize;
  private final IdPool nodes;
  private final IdPool trees;
  private final int[] scratch;

  DynamicCotree(Solution solution) {
    int n = solution.vertexCount();
    int capacity = Math.max(solution.nodeCount(), 2 * n) + 4;
    root = n;
    treeOf = new int[n];
    children = new Groups(capacity, capacity);
    childCount = new int[capacity];
    size = new int[capacity];
    series = new boolean[capacity];
    treeSize = new int[n + 2];
    nodes = new IdPool(capacity);
    trees = new IdPool(n + 2);
    scratch = new int[n];
    Arrays.fill(size, 0, n, 1);
    // The node here that takes the children of each of the solution's nodes.
    int[] copy = new int[solution.nodeCount()];
    for (int node : solution.preorder) {
      int above = solution.parents[node] == NO_PARENT ? root : copy[solution.parents[node]];
      boolean isSeries = solution.depth[node] % 2 == 0;
      if (node < n) {
        link(node, above);
      } else if (solution.isOnlyChild(solution.preorder[solution.position[node] + 1])
          || series[above] == isSeries) {
        copy[node] = above;
      } else {
        copy[node] = newNode(isSeries);
        link(copy[node], above);
      }
    }
    Arrays.fill(size, n, capacity, 0);
    for (int i = solution.nodeCount() - 1; i >= 0; i--) {
      int node = solution.preorder[i];
      int above = solution.parents[node] == NO_PARENT ? root : copy[solution.parents[node]];
      if (node < n || copy[node] != above) {
        size[above] += size[node < n ? node : copy[node]];
      }
    }
    for (int top = firstChild(root); top != NONE; top = nextSibling(top)) {
      label(top, trees.take());
    }
  }

  /** Returns a number above all nodes and tree ids. */
  int capacity() {
    return size.length;
  }

  boolean isLeaf(int node) {
    return node < root;
  }

  boolean isSeries(int node) {
    return series[node];
  }

  int parent(int node) {
    return children.groupOf[node];
  }

  int firstChild(int node) {
    return children.first(node);
  }

  int nextSibling(int node) {
    return children.next(node);
  }

  int childCount(int node) {
    return childCount[node];
  }

  /** Returns the number of vertices in the subtree. */
  int size(int node) {
    return size[node];
  }

  int treeSize(int tree) {
    return treeSize[tree];
  }

  /** Lists the vertices of a subtree, and returns their number. */
  int leaves(int top, int[] vertices) {
    int count = 0;
    for (int node = top; node != NONE; node = next(node, top)) {
      if (isLeaf(node)) {
        vertices[count++] = node;
      }
    }
    return count;
  }

  CotreeSolution solution() {
    int[] number = new int[capacity()];
    int[] parents = new int[capacity()];
    number[root] = NO_PARENT;
    int count = root;
    for (int node = next(root, root); node != NONE; node = next(node, root)) {
      number[node] = isLeaf(node) ? node : count++;
      parents[number[node]] = number[parent(node)];
    }
    return new CotreeSolution(root, Arrays.copyOf(parents, count));
  }

  /**
   * Puts some siblings below a new node, and returns it. If that is of their parent's kind, it has
   * to be moved or dissolved next.
   */
  int wrap(int[] siblings, int count, boolean isSeries) {
    int above = parent(siblings[0]);
    int node = newNode(isSeries);
    for (int i = 0; i < count; i++) {
      relink(siblings[i], node);
    }
    link(node, above);
    return node;
  }

  /** Replaces an inner node by its children. */
  void dissolve(int node) {
    int above = parent(node);
    unlink(node);
    linkChildren(node, above);
  }

  /**
   * Takes out a subtree. A parent that is left with one child disappears, and so does that child
   * unless it is a leaf: its children go to the grandparent.
   */
  void detach(int top) {
    int home = parent(top);
    int tree = treeAround(top);
    unlink(top);
    resizeAbove(home, -size[top]);
    treeSize[tree] -= size[top];
    if (home == root) {
      trees.release(tree);
    } else if (childCount[home] == 1) {
      int sibling = firstChild(home);
      dissolve(home);
      if (!isLeaf(sibling)) {
        if (parent(sibling) == root) {
          splitTree(sibling, tree);
        }
        dissolve(sibling);
      }
    }
  }

  /**
   * Puts a detached subtree below an inner node, joined to the given children of it and not to the
   * others. The array is overwritten.
   */
  void attach(int top, int node, int[] joined, int count) {
    // Joined to no child of a series node, the subtree is that node's sibling.
    int at = series[node] && count == 0 ? parent(node) : node;
    label(top, at == root ? mergeTrees(joined, count) : treeAround(at));
    int above =
        series[at] ? makeRoomInSeries(at, joined, count) : makeRoomInParallel(at, joined, count);
    resizeAbove(above, size[top]);
    if (!isLeaf(top) && series[top] == series[above]) {
      if (above == root) {
        splitTree(top, treeAround(top));
      }
      linkChildren(top, above);
    } else {
      link(top, above);
    }
  }

  /** Returns a node whose new child will be joined to just these children of a parallel node. */
  private int makeRoomInParallel(int node, int[] joined, int count) {
    if (count == 0) {
      return node;
    }
    if (count == childCount[node] && node != root) {
      return parent(node);
    }
    if (count == 1 && !isLeaf(joined[0])) {
      return joined[0];
    }
    joined[0] = count == 1 ? joined[0] : wrap(joined, count, false);
    return wrap(joined, 1, true);
  }

  /** Does the same for a series node, in time that does not depend on the other children. */
  private int makeRoomInSeries(int node, int[] joined, int count) {
    if (count == childCount[node]) {
      return node;
    }
    // The joined children go to a new series node above, and the old one keeps the others.
    int above = parent(node);
    int upper = newNode(true);
    unlink(node);
    for (int i = 0; i < count; i++) {
      relink(joined[i], upper);
    }
    link(node, upper);
    link(upper, above);
    joined[0] = node;
    if (childCount[node] == 1) {
      joined[0] = firstChild(node);
      dissolve(node);
      if (!isLeaf(joined[0])) {
        return joined[0];
      }
    }
    return wrap(joined, 1, false);
  }

  /** Gives each child of a tree's top a tree of its own. */
  private void splitTree(int top, int tree) {
    treeSize[tree] = 0;
    trees.release(tree);
    for (int child = firstChild(top); child != NONE; child = nextSibling(child)) {
      label(child, trees.take());
    }
  }

  /** Returns the id of a tree that has the vertices of all these. */
  private int mergeTrees(int[] tops, int count) {
    int merged = count == 0 ? trees.take() : treeAround(tops[0]);
    for (int i = 1; i < count; i++) {
      int tree = treeAround(tops[i]);
      treeSize[tree] = 0;
      trees.release(tree);
      label(tops[i], merged);
    }
    return merged;
  }

  private void label(int top, int tree) {
    int count = leaves(top, scratch);
    for (int i = 0; i < count; i++) {
      treeOf[scratch[i]] = tree;
    }
    treeSize[tree] += count;
  }

  private int treeAround(int node) {
    int leaf = node;
    while (!isLeaf(leaf)) {
      leaf = firstChild(leaf);
    }
    return treeOf[leaf];
  }

  /** Returns the next node of the subtree of {@code top} in preorder, or NONE. */
  private int next(int previous, int top) {
    if (childCount[previous] > 0) {
      return firstChild(previous);
    }
    int node = previous;
    while (node != top && nextSibling(node) == NONE) {
      node = parent(node);
    }
    return node == top ? NONE : nextSibling(node);
  }

  private void resizeAbove(int lowest, int change) {
    for (int node = lowest; node != root; node = parent(node)) {
      size[parent(node)] += change;
    }
  }

  private int newNode(boolean isSeries) {
    int node = root + nodes.take();
    series[node] = isSeries;
    return node;
  }

  /** Hands over the children of an unlinked node, which is then free for reuse. */
  private void linkChildren(int node, int above) {
    while (childCount[node] > 0) {
      relink(firstChild(node), above);
    }
    nodes.release(node - root);
  }

  private void relink(int node, int above) {
    unlink(node);
    link(node, above);
  }

  // These two keep the size of the parent right, but not those of higher nodes.
  private void link(int node, int above) {
    children.add(node, above);
    childCount[above]++;
    size[above] += size[node];
  }

  private void unlink(int node) {
    childCount[parent(node)]--;
    size[parent(node)] -= size[node];
    children.remove(node);
  }
}
