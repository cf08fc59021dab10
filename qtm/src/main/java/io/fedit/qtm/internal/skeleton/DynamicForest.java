package io.fedit.qtm.internal.skeleton;

import io.fedit.graph.Forest;
import io.fedit.qtm.internal.annealing.Groups;
import io.fedit.qtm.internal.annealing.IdPool;
import io.fedit.qtm.internal.annealing.Solution;
import java.util.Arrays;

/**
 * A skeleton in which each simple path is one <em>node</em> (after Häuser, section 7.2). The
 * vertices of a node are twins, so their order is free and never has to be sorted. Between moves no
 * node but {@link #ROOT} has exactly one child.
 *
 * <p>Each change takes time linear in the number of vertices that the moved vertex is joined to.
 */
final class DynamicForest {
  /** The virtual node above all trees, and the node of a vertex that has been removed. */
  static final int ROOT = 0;

  static final int NONE = Groups.NONE;

  // What a search reads of a node lies in one record, and so in one cache line.
  private static final int SIZE = 0;
  private static final int DEPTH = 1;
  private static final int TREE = 2;
  private static final int PARENT = 3;
  private static final int CHILD_COUNT = 4;
  private static final int FIRST_CHILD = 5;
  private static final int SUBTREE_SIZE = 6;
  private static final int MARK = 7;
  private static final int STRIDE = 8;

  /** Without contraction each vertex is a node, and a move cannot reorder a simple path. */
  final boolean contracted;

  final Groups members;
  final int[] nodeOf;

  // By node.
  private final int[] records;
  private final int[] previousSibling;
  private final int[] nextSibling;

  /** The number of vertices by tree id. Ids outlive roots, which come and go with each split. */
  private final int[] treeSize;

  private final IdPool nodes;
  private final IdPool trees;

  /** Creates the forest from which all vertices are removed. */
  DynamicForest(int vertexCount, boolean contracted) {
    this.contracted = contracted;
    int capacity = vertexCount + 3;
    members = new Groups(vertexCount, capacity);
    nodeOf = members.groupOf;
    records = new int[STRIDE * capacity];
    previousSibling = new int[capacity];
    nextSibling = new int[capacity];
    treeSize = new int[capacity];
    nodes = new IdPool(capacity);
    trees = new IdPool(capacity);
    records[STRIDE * ROOT + FIRST_CHILD] = NONE;
  }

  static DynamicForest of(Solution skeleton, boolean contracted) {
    DynamicForest forest = new DynamicForest(skeleton.vertexCount(), contracted);
    for (int v : skeleton.preorder) {
      int above = skeleton.parents[v];
      int node = above == Forest.NO_PARENT ? ROOT : forest.nodeOf[above];
      if (!contracted || !skeleton.isOnlyChild(v)) {
        node = forest.addLeaf(node);
        forest.records[STRIDE * node + SUBTREE_SIZE] = skeleton.subtreeSize[v];
      }
      forest.addMember(v, node);
      forest.treeSize[forest.tree(node)]++;
    }
    return forest;
  }

  /** Returns a number above all ids of nodes and trees, and all depths. */
  int capacity() {
    return treeSize.length;
  }

  /** Returns the number of vertices in a node. */
  int size(int node) {
    return records[STRIDE * node + SIZE];
  }

  /** Returns the number of vertices in a node and below it. */
  int subtreeSize(int node) {
    return records[STRIDE * node + SUBTREE_SIZE];
  }

  /** Returns the number of vertices above a node. */
  int depth(int node) {
    return records[STRIDE * node + DEPTH];
  }

  /** Returns the id of a node's tree. */
  int tree(int node) {
    return records[STRIDE * node + TREE];
  }

  int parent(int node) {
    return records[STRIDE * node + PARENT];
  }

  int childCount(int node) {
    return records[STRIDE * node + CHILD_COUNT];
  }

  int firstChild(int node) {
    return records[STRIDE * node + FIRST_CHILD];
  }

  int nextSibling(int node) {
    return nextSibling[node];
  }

  int treeSize(int treeId) {
    return treeSize[treeId];
  }

  /** Returns the number that a search has left on a node; at first 0. */
  int mark(int node) {
    return records[STRIDE * node + MARK];
  }

  void setMark(int node, int mark) {
    records[STRIDE * node + MARK] = mark;
  }

  /** Returns the parent of each vertex, with removed vertices as roots. */
  int[] parents() {
    int[] parents = new int[nodeOf.length];
    Arrays.fill(parents, Forest.NO_PARENT);
    for (int node = next(ROOT, ROOT); node != ROOT; node = next(node, ROOT)) {
      // The first member is the lowest vertex of its path.
      int above = parent(node) == ROOT ? Forest.NO_PARENT : members.first(parent(node));
      for (int v = members.first(node); v != NONE; v = members.next(v)) {
        parents[v] = members.next(v) == NONE ? above : members.next(v);
      }
    }
    return parents;
  }

  /** Returns the node after this one in a preorder of {@code top}'s subtree, and finally top. */
  int next(int node, int top) {
    return firstChild(node) != NONE ? firstChild(node) : nextAfterSubtree(node, top);
  }

  int nextAfterSubtree(int node, int top) {
    while (node != top && nextSibling(node) == NONE) {
      node = parent(node);
    }
    return node == top ? top : nextSibling(node);
  }

  /**
   * Removes a vertex. The node above may be left with one child: ids stay valid until the caller
   * has passed it to {@link #contract}.
   */
  void remove(int vertex) {
    int node = nodeOf[vertex];
    int above = parent(node);
    removeMember(vertex);
    shiftDescendants(node, -1);
    growSubtrees(node, -1);
    shrinkTree(tree(node), 1);
    if (size(node) == 0) {
      while (firstChild(node) != NONE) {
        int child = firstChild(node);
        unlink(child);
        link(child, above);
        if (above == ROOT) {
          moveToTree(child, trees.take());
        }
      }
      unlink(node);
      nodes.release(node);
    }
  }

  /** Adds a removed vertex to a node. */
  void insert(int vertex, int node) {
    addMember(vertex, node);
    shiftDescendants(node, 1);
    growSubtrees(node, 1);
    treeSize[tree(node)]++;
  }

  /** Returns the node, new if need be, that lies below {@code above} and above these children. */
  int nodeBetween(int above, int[] children, int count) {
    if (contracted && above != ROOT && count == childCount(above)) {
      return above;
    }
    if (contracted && count == 1) {
      return children[0];
    }
    int node = addLeaf(above);
    for (int i = 0; i < count; i++) {
      unlink(children[i]);
      link(children[i], node);
      records[STRIDE * node + SUBTREE_SIZE] += subtreeSize(children[i]);
      if (above == ROOT) {
        moveToTree(children[i], tree(node));
      }
    }
    return node;
  }

  /** Moves some members of a node to the top of its path, and returns a leaf right below them. */
  int leafBelow(int node, int[] upperPart, int count) {
    if (count == size(node)) {
      return nodeBetween(node, upperPart, 0);
    }
    int upper = newNode(parent(node), tree(node));
    unlink(node);
    link(node, upper);
    for (int i = 0; i < count; i++) {
      removeMember(upperPart[i]);
      addMember(upperPart[i], upper);
    }
    records[STRIDE * node + DEPTH] += count;
    records[STRIDE * upper + SUBTREE_SIZE] = subtreeSize(node);
    records[STRIDE * node + SUBTREE_SIZE] -= count;
    return addLeaf(upper);
  }

  /** Makes a subtree a tree of its own. The node above is left as {@link #remove} leaves it. */
  void detach(int top) {
    relink(top, ROOT, trees.take());
  }

  /** Hangs a detached subtree below a leaf, which may be empty. */
  void graft(int top, int leaf) {
    relink(top, leaf, tree(leaf));
    contract(leaf);
  }

  private void relink(int top, int above, int treeId) {
    growSubtrees(parent(top), -subtreeSize(top));
    unlink(top);
    link(top, above);
    growSubtrees(above, subtreeSize(top));
    int shift = depth(above) + size(above) - depth(top);
    records[STRIDE * top + DEPTH] += shift;
    shiftDescendants(top, shift);
    moveToTree(top, treeId);
  }

  /** Merges a node into its child if it has only one. */
  void contract(int node) {
    if (!contracted || node == ROOT || childCount(node) != 1) {
      return;
    }
    int child = firstChild(node);
    while (size(node) > 0) {
      int member = members.first(node);
      removeMember(member);
      addMember(member, child);
    }
    records[STRIDE * child + DEPTH] = depth(node);
    records[STRIDE * child + SUBTREE_SIZE] = subtreeSize(node);
    unlink(child);
    link(child, parent(node));
    unlink(node);
    nodes.release(node);
  }

  /** Returns a new, empty leaf, into which a vertex has to be inserted next. */
  int addLeaf(int above) {
    return newNode(above, above == ROOT ? trees.take() : tree(above));
  }

  private int newNode(int above, int treeId) {
    int node = nodes.take();
    records[STRIDE * node + FIRST_CHILD] = NONE;
    records[STRIDE * node + DEPTH] = depth(above) + size(above);
    records[STRIDE * node + TREE] = treeId;
    records[STRIDE * node + SUBTREE_SIZE] = 0;
    link(node, above);
    return node;
  }

  private void growSubtrees(int lowest, int vertices) {
    for (int node = lowest; node != ROOT; node = parent(node)) {
      records[STRIDE * node + SUBTREE_SIZE] += vertices;
    }
  }

  private void shiftDescendants(int top, int shift) {
    for (int node = next(top, top); node != top; node = next(node, top)) {
      records[STRIDE * node + DEPTH] += shift;
    }
  }

  private void moveToTree(int top, int treeId) {
    int oldId = tree(top);
    int moved = 0;
    int node = top;
    do {
      records[STRIDE * node + TREE] = treeId;
      moved += size(node);
      node = next(node, top);
    } while (node != top);
    treeSize[treeId] += moved;
    shrinkTree(oldId, moved);
  }

  private void shrinkTree(int treeId, int vertices) {
    treeSize[treeId] -= vertices;
    if (treeSize[treeId] == 0) {
      trees.release(treeId);
    }
  }

  private void link(int node, int above) {
    int next = firstChild(above);
    records[STRIDE * node + PARENT] = above;
    nextSibling[node] = next;
    previousSibling[node] = NONE;
    if (next != NONE) {
      previousSibling[next] = node;
    }
    records[STRIDE * above + FIRST_CHILD] = node;
    records[STRIDE * above + CHILD_COUNT]++;
  }

  private void unlink(int node) {
    int above = parent(node);
    int previous = previousSibling[node];
    int next = nextSibling(node);
    if (previous == NONE) {
      records[STRIDE * above + FIRST_CHILD] = next;
    } else {
      nextSibling[previous] = next;
    }
    if (next != NONE) {
      previousSibling[next] = previous;
    }
    records[STRIDE * above + CHILD_COUNT]--;
  }

  private void addMember(int vertex, int node) {
    members.add(vertex, node);
    records[STRIDE * node + SIZE]++;
  }

  private void removeMember(int vertex) {
    records[STRIDE * nodeOf[vertex] + SIZE]--;
    members.remove(vertex);
  }
}
