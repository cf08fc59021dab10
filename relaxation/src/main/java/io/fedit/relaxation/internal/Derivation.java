package io.fedit.relaxation.internal;

import java.util.Arrays;
import java.util.List;

/** Why a row holds, in the terms of docs/certificates.md. */
public final class Derivation {
  /** The kind of row, with the words that come before its numbers. */
  final String kind;

  /** The rows that this one is half the sum of; none for the other kinds. */
  final List<Derivation> summands;

  /** The vertices; for half a sum, those of the variables that are rounded up. */
  public final int[] vertices;

  // The row as it was written, with the variables that its node has fixed. Only sums need it.
  public int[] variables = {};
  public int[] coefficients = {};
  public int limit;

  /** The row's number in the certificate, or 0 while it is not there. */
  long id;

  public Derivation(String kind, int[] vertices) {
    this(kind, List.of(), vertices);
  }

  private Derivation(String kind, List<Derivation> summands, int[] vertices) {
    this.kind = kind;
    this.summands = summands;
    this.vertices = vertices;
  }

  /** Derives half the sum of some rows, in which the odd coefficients of some variables go up. */
  public static Derivation halfOf(List<Derivation> summands, int[] roundedUp) {
    int[] vertices = new int[2 * roundedUp.length];
    for (int i = 0; i < roundedUp.length; i++) {
      vertices[2 * i] = Variables.first(roundedUp[i]);
      vertices[2 * i + 1] = Variables.second(roundedUp[i]);
    }
    return new Derivation("half " + summands.size(), List.copyOf(summands), vertices);
  }

  /** Names the kind of a pattern row: 1 stands for an edge, -1 for a non-edge and 0 for either. */
  public static String patternKind(int[][] signs) {
    StringBuilder kind = new StringBuilder("pattern ");
    for (int i = 1; i < signs.length; i++) {
      for (int k = 0; k < i; k++) {
        kind.append("-?+".charAt(signs[i][k] + 1));
      }
    }
    return kind.toString();
  }

  /** Names the kind of a row on a few vertices by its coefficient of each y(i,j). */
  public static String localKind(int[][] coefficient) {
    StringBuilder kind = new StringBuilder("local ");
    for (int i = 0; i < coefficient.length; i++) {
      for (int j = 0; j < coefficient.length; j++) {
        int factor = coefficient[i][j];
        boolean directed = factor != coefficient[j][i];
        if (factor != 0 && (directed || i < j)) {
          kind.append(factor > 0 ? '+' : '-').append(Math.abs(factor) > 1 ? Math.abs(factor) : "");
          kind.append((char) ('a' + i)).append(directed ? ">" : "").append((char) ('a' + j));
        }
      }
    }
    // Many rows share a few kinds.
    return kind.toString().intern();
  }

  /** Remembers the terms of the row. */
  public void keepTerms(RowDraft row) {
    variables = Arrays.copyOf(row.variables, row.length);
    coefficients = Arrays.copyOf(row.coefficients, row.length);
    limit = row.limit;
  }
}
