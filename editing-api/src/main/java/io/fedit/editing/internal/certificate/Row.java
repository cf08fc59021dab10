package io.fedit.editing.internal.certificate;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;

/**
 * An inequality that every free graph satisfies with each of its skeletons. The factories derive
 * it; the caller has checked that the family allows the kind and that the vertices are distinct.
 */
final class Row {
  /** In a tree of more vertices, the pairs among a star's leaves are too many to spell out. */
  private static final int SPELLED_OUT_VERTICES = 1024;

  final Variables owner;
  final int[] variables;
  final long[] coefficients;
  final long limit;

  /** Ascending vertices whose pairs have the coefficient -1, besides the terms above. */
  final int[] apart;

  private Row(Variables owner, Int2LongLinkedOpenHashMap terms, long limit, int... apart) {
    boolean spelledOut = owner.weights.size() <= SPELLED_OUT_VERTICES;
    if (spelledOut) {
      addPairs(owner, terms, apart);
    }
    this.owner = owner;
    this.variables = terms.keySet().toIntArray();
    this.coefficients = terms.values().toLongArray();
    this.limit = limit;
    this.apart = spelledOut ? new int[0] : apart.clone();
    Arrays.sort(this.apart);
  }

  /** A graph differs from a forbidden shape in at least one of the pairs that have a sign. */
  static Row pattern(Variables owner, String signs, int[] vertices) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    for (int i = 1, next = 0; i < vertices.length; i++) {
      for (int k = 0; k < i; k++) {
        addEdge(owner, terms, "-?+".indexOf(signs.charAt(next++)) - 1, vertices[i], vertices[k]);
      }
    }
    return new Row(owner, terms, signs.chars().filter(sign -> sign == '+').count() - 1);
  }

  /** In a cluster graph x(S:T) - x(S) - x(T) <= min(|S|, |T|); S is the first so many vertices. */
  static Row partition(Variables owner, int inS, int[] vertices) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    for (int i = 0; i < inS; i++) {
      for (int k = i + 1; k < vertices.length; k++) {
        addEdge(owner, terms, k < inS ? -1 : 1, vertices[i], vertices[k]);
      }
    }
    int[] inT = Arrays.copyOfRange(vertices, inS, vertices.length);
    return new Row(owner, terms, Math.min(inS, inT.length), inT);
  }

  /**
   * For the vertices v, z and S: the ancestors of v in S, and z if vz is an edge, form a clique.
   */
  static Row ancestors(Variables owner, int[] vertices) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    int v = vertices[0];
    addEdge(owner, terms, 1, v, vertices[1]);
    for (int u : Arrays.copyOfRange(vertices, 2, vertices.length)) {
      addEdge(owner, terms, u < v ? 1 : 0, u, v);
      terms.addTo(owner.of(Math.max(u, v), Math.min(u, v)), u < v ? -1 : 1);
    }
    return new Row(owner, terms, 1, Arrays.copyOfRange(vertices, 1, vertices.length));
  }

  /** Between two disjoint non-edges of a quasi-threshold graph, two more pairs are non-edges. */
  static Row nonEdges(Variables owner, String forms, int[] ends) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    long limit = 2;
    for (int i = 0, next = 0; i < ends.length; i += 2) {
      addEdge(owner, terms, -2, ends[i], ends[i + 1]);
      limit -= 2;
      for (int k = 0; k < i; k += 2) {
        int leftOut = forms.charAt(next++) - '1';
        for (int pair = 0; pair < 4; pair++) {
          int coefficient = leftOut < 0 ? 1 : pair == leftOut ? 0 : 2;
          addEdge(owner, terms, coefficient, ends[i + pair / 2], ends[k + pair % 2]);
          limit += coefficient;
        }
      }
    }
    return new Row(owner, terms, limit);
  }

  /** Places an inequality on these vertices. */
  static Row local(Variables owner, LocalInequality inequality, int[] vertices) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    int[][] coefficient = inequality.coefficient;
    for (int i = 0; i < vertices.length; i++) {
      for (int k = 0; k < vertices.length; k++) {
        if (vertices[i] < vertices[k]) {
          addEdge(owner, terms, coefficient[i][k], vertices[i], vertices[k]);
          if (coefficient[k][i] != coefficient[i][k]) {
            terms.put(owner.of(vertices[k], vertices[i]), coefficient[k][i] - coefficient[i][k]);
          }
        }
      }
    }
    return new Row(owner, terms, inequality.limit);
  }

  /** Adds rows and the bounds x <= 1 of some variables, halves, and rounds all numbers down. */
  static Row half(Variables owner, List<Row> summands, IntSet roundedUp) {
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    roundedUp.forEach(variable -> terms.put(variable, 1));
    long limit = roundedUp.size();
    for (Row row : summands) {
      row.addTo(terms);
      limit = Math.addExact(limit, row.limit);
    }
    terms.int2LongEntrySet().forEach(term -> term.setValue(term.getLongValue() >> 1));
    terms.values().removeIf(coefficient -> coefficient == 0);
    return new Row(owner, terms, limit >> 1);
  }

  /** Adds all terms to a sum. */
  void addTo(Int2LongLinkedOpenHashMap terms) {
    addPairs(owner, terms, apart);
    for (int i = 0; i < variables.length; i++) {
      terms.put(variables[i], Math.addExact(terms.get(variables[i]), coefficients[i]));
    }
  }

  private static void addPairs(Variables owner, Int2LongLinkedOpenHashMap terms, int[] vertices) {
    for (int i = 1; i < vertices.length; i++) {
      for (int k = 0; k < i; k++) {
        addEdge(owner, terms, -1, vertices[i], vertices[k]);
      }
    }
  }

  private static void addEdge(
      Variables owner, Int2LongLinkedOpenHashMap terms, int coefficient, int u, int v) {
    if (coefficient != 0) {
      int variable = owner.of(Math.min(u, v), Math.max(u, v));
      terms.put(variable, Math.addExact(terms.get(variable), coefficient));
    }
  }
}
