package io.fedit.editing.internal.certificate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An inequality on up to five vertices a to e, whose limit is found by trying every solution. */
final class LocalInequality {
  private static final Pattern TERM = Pattern.compile("([-+])(\\d?)([a-e])(>?)(?!\\3)([a-e])");

  /** The coefficient of "i is an ancestor of j". A term for an edge counts for both directions. */
  final int[][] coefficient;

  final boolean usesSkeleton;
  long limit;

  /** Reads terms that are {@link #isWellFormed}. */
  LocalInequality(String terms, FamilyRules family) {
    int size = terms.chars().max().orElseThrow() - 'a' + 1;
    coefficient = new int[size][size];
    for (Matcher term = TERM.matcher(terms); term.find(); ) {
      int factor =
          Integer.parseInt(term.group(1) + (term.group(2).isEmpty() ? "1" : term.group(2)));
      int i = term.group(3).charAt(0) - 'a';
      int j = term.group(5).charAt(0) - 'a';
      coefficient[i][j] += factor;
      coefficient[j][i] += term.group(4).isEmpty() ? factor : 0;
    }
    usesSkeleton = terms.contains(">");
    if (usesSkeleton) {
      tryForests(new int[size], 0);
    } else {
      tryGraphs(size, family);
    }
  }

  static boolean isWellFormed(String terms) {
    return terms.length() < 200 && TERM.matcher(terms).replaceAll("").isEmpty();
  }

  /** Tries each parent for each vertex from v on. A root is its own parent. */
  private void tryForests(int[] parent, int v) {
    for (int u = 0; u < parent.length && v < parent.length; u++) {
      parent[v] = u;
      tryForests(parent, v + 1);
    }
    long sum = 0;
    for (int low = 0; low < parent.length && v == parent.length; low++) {
      for (int u = low, depth = 0; parent[u] != u; u = parent[u], depth++) {
        if (depth == parent.length) {
          return; // The parents form a cycle.
        }
        sum += coefficient[parent[u]][low];
      }
    }
    limit = Math.max(limit, sum);
  }

  private void tryGraphs(int size, FamilyRules family) {
    for (int edges = 0; edges < 1 << (size * (size - 1) / 2); edges++) {
      StringBuilder signs = new StringBuilder();
      long sum = 0;
      for (int i = 1; i < size; i++) {
        for (int k = 0; k < i; k++) {
          int edge = edges >>> signs.length() & 1;
          sum += (long) edge * coefficient[i][k];
          signs.append("-+".charAt(edge));
        }
      }
      limit = sum > limit && !family.forbids(signs.toString(), size) ? sum : limit;
    }
  }
}
