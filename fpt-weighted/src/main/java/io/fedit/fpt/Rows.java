package io.fedit.fpt;

import java.util.Arrays;

/**
 * Linear rows {@code sum of coefficient * variable >= need}, each with its weight in a packing, in
 * flat arrays. A row is built by {@link #append} and ended by {@link #commit} or {@link #discard}.
 */
final class Rows {
  int count;
  int[] starts = new int[17];
  double[] needs = new double[16];
  double[] weights = new double[16];
  int[] variables = new int[64];
  float[] coefficients = new float[64];
  // The end of the entries, those of an unfinished row included.
  int end;

  void clear() {
    count = 0;
    end = 0;
  }

  void append(int variable, float coefficient) {
    if (end == variables.length) {
      variables = Arrays.copyOf(variables, 2 * end + 1);
      coefficients = Arrays.copyOf(coefficients, 2 * end + 1);
    }
    variables[end] = variable;
    coefficients[end++] = coefficient;
  }

  void commit(double need, double weight) {
    if (count == needs.length) {
      starts = Arrays.copyOf(starts, 2 * count + 2);
      needs = Arrays.copyOf(needs, 2 * count + 1);
      weights = Arrays.copyOf(weights, 2 * count + 1);
    }
    needs[count] = need;
    weights[count] = weight;
    starts[++count] = end;
  }

  void discard() {
    end = starts[count];
  }

  /** Becomes a copy of other rows. */
  void assign(Rows other) {
    if (needs.length < other.count) {
      starts = new int[other.count + 1];
      needs = new double[other.count];
      weights = new double[other.count];
    }
    if (variables.length < other.end) {
      variables = new int[other.end];
      coefficients = new float[other.end];
    }
    count = other.count;
    end = other.end;
    System.arraycopy(other.starts, 0, starts, 0, count + 1);
    System.arraycopy(other.needs, 0, needs, 0, count);
    System.arraycopy(other.weights, 0, weights, 0, count);
    System.arraycopy(other.variables, 0, variables, 0, end);
    System.arraycopy(other.coefficients, 0, coefficients, 0, end);
  }
}
