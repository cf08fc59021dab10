package io.fedit.graph.io;

import io.fedit.graph.Cotree;
import io.fedit.graph.Forest;
import io.fedit.graph.Labels;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Writes trees of any depth in the Newick format, on one line and without branch lengths. The
 * caller commits the output.
 */
public final class Newick {
  private static final int NONE = -1;

  /**
   * Other labels are quoted. That includes an underscore, which readers would turn into a blank.
   */
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9.-]+");

  private final int[] parents;
  private final int[] firstChild;
  private final int[] nextSibling;

  private Newick(int nodeCount) {
    parents = new int[nodeCount];
    firstChild = new int[nodeCount];
    nextSibling = new int[nodeCount];
    Arrays.fill(firstChild, NONE);
  }

  /**
   * Writes a skeleton, in which inner nodes are vertices too: {@code (b,c)a;} has a above b and c.
   * Several trees become the children of a root without a name.
   */
  public static void write(Forest forest, Labels labels, Output output) {
    int n = forest.vertexCount();
    checkSize(labels, n);
    Newick tree = new Newick(n + 1);
    for (int v = n - 1; v >= 0; v--) {
      tree.prepend(v, forest.parent(v) == Forest.NO_PARENT ? n : forest.parent(v));
    }
    int first = tree.firstChild[n];
    int root = first != NONE && tree.nextSibling[first] == NONE ? first : n;
    tree.write(root, node -> node == n ? "" : quoted(labels.get(node)), output);
  }

  /** Writes a cotree with named inner nodes, such as {@code (a,(b,c)parallel)series;}. */
  public static void write(Cotree cotree, Labels labels, Output output) {
    checkSize(labels, cotree.vertexCount());
    if (cotree.vertexCount() == 0) {
      output.append(";\n");
      return;
    }
    Newick tree = new Newick(cotree.nodeCount());
    for (int node = cotree.vertexCount(); node < cotree.nodeCount(); node++) {
      int[] children = cotree.children(node);
      for (int i = children.length - 1; i >= 0; i--) {
        tree.prepend(children[i], node);
      }
    }
    IntFunction<String> names =
        node ->
            switch (cotree.kind(node)) {
              case LEAF -> quoted(labels.get(node));
              case SERIES -> "series";
              case PARALLEL -> "parallel";
            };
    tree.write(cotree.root(), names, output);
  }

  private static void checkSize(Labels labels, int vertexCount) {
    if (labels.size() != vertexCount) {
      throw new IllegalArgumentException(
          labels.size() + " labels for a tree of " + vertexCount + " vertices");
    }
  }

  private static String quoted(String label) {
    return PLAIN.matcher(label).matches() ? label : "'" + label.replace("'", "''") + "'";
  }

  private void prepend(int child, int parent) {
    parents[child] = parent;
    nextSibling[child] = firstChild[parent];
    firstChild[parent] = child;
  }

  private void write(int root, IntFunction<String> names, Output output) {
    int node = root;
    while (true) {
      for (; firstChild[node] != NONE; node = firstChild[node]) {
        output.append("(");
      }
      output.append(names.apply(node));
      while (node != root && nextSibling[node] == NONE) {
        node = parents[node];
        output.append(")").append(names.apply(node));
      }
      if (node == root) {
        output.append(";\n");
        return;
      }
      output.append(",");
      node = nextSibling[node];
    }
  }
}
