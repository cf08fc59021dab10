package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** The row that a separator is writing. Its arrays are reused for the next. */
public final class RowDraft {
  public int[] variables = new int[16];
  public int[] coefficients = new int[16];
  public int length;
  public int limit;

  /** Vertices whose pairs all have the coefficient -1, besides the terms above. */
  public int[] apart = new int[16];

  public int apartSize;

  /** The number of the separator that found the row. */
  public int source;

  /** Why the row holds, if a certificate is being written. */
  public @Nullable Derivation derivation;

  void append(int coefficient, int variable) {
    if (length == variables.length) {
      variables = IntArrays.grow(variables, length + 1);
      coefficients = IntArrays.grow(coefficients, length + 1);
    }
    variables[length] = variable;
    coefficients[length++] = coefficient;
  }

  /** Turns the pairs within {@link #apart} into ordinary terms. */
  public void spellOut() {
    for (int i = 1; i < apartSize; i++) {
      for (int k = 0; k < i; k++) {
        append(-1, Variables.edge(apart[i], apart[k]));
      }
    }
    apartSize = 0;
  }

  void clear() {
    length = 0;
    apartSize = 0;
    derivation = null;
  }
}
