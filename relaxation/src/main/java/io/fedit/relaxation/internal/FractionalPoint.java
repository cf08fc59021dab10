package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * A fractional solution, and the place where a {@link RowSource} writes the rows that cut it off.
 * The variable x(uv) is 1 if uv is an edge of the result. Vertices are numbered from 0, in another
 * order than in the input. The values change with each row that is added. Not thread-safe.
 */
public final class FractionalPoint {
  /** Rows that are violated by less are not worth their cost. */
  public static final float MIN_VIOLATION = 0.02f;

  private static final int WORK_BETWEEN_POLLS = 1 << 18;

  /** Takes the rows; the arrays are reused. */
  public interface Sink {
    boolean add(int[] variables, int[] coefficients, int length, int limit, long hash);
  }

  public final FractionalGraph graph;
  public final SplittableRandom random;
  private final Columns columns;
  private final Sink sink;
  private final BooleanSupplier stop;
  private int[] variables = new int[16];
  private int[] coefficients = new int[16];
  private int length;
  private long hash;
  private int source;
  private long termsLeft;
  private long workLimit;
  private long nextPoll;

  /** The steps taken so far, which the built-in separators count themselves. */
  public long work;

  public FractionalPoint(
      FractionalGraph graph,
      Columns columns,
      Sink sink,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.graph = graph;
    this.columns = columns;
    this.sink = sink;
    this.random = random;
    this.stop = stop;
  }

  public int vertexCount() {
    return graph.value.length;
  }

  /** Returns x(uv), from 0 to 1, for two distinct vertices. */
  public double value(int u, int v) {
    return graph.value[u][v];
  }

  /**
   * Adds {@code coefficient * x(uv)} to the row being written. Name each pair once in a row.
   *
   * @throws IllegalArgumentException if u equals v, or the coefficient is outside -127 to 127
   */
  public FractionalPoint term(int coefficient, int u, int v) {
    if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount()) {
      throw new IllegalArgumentException("no pair of vertices: " + u + ", " + v);
    }
    if (coefficient < -Byte.MAX_VALUE || coefficient > Byte.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a coefficient must be within 127 of 0, not " + coefficient);
    }
    return coefficient == 0 ? this : append(coefficient, Variables.edge(u, v));
  }

  /** Ends the row: its terms add up to at most {@code limit}. */
  public void atMost(int limit) {
    if (sink.add(variables, coefficients, length, limit, Rows.hash(hash, source))) {
      termsLeft -= length;
    }
    work += length;
    length = 0;
    hash = 0;
  }

  /** Returns whether there are enough rows for now, or the time is up. Cheap enough for loops. */
  public boolean shouldStop() {
    work += 16;
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      termsLeft = stop.getAsBoolean() ? 0 : termsLeft;
    }
    return termsLeft <= 0 || work >= workLimit;
  }

  /** Starts the turn of a source of rows, which may use so many terms and steps. */
  public void begin(int newSource, long terms, long steps) {
    source = newSource;
    termsLeft = terms;
    workLimit = work + steps;
  }

  /** Returns y(u,v), which is 1 if u is above v in the skeleton. */
  public float above(int u, int v) {
    float x = graph.value[u][v];
    float inverted = (float) columns.valueOf(Variables.inversion(u, v));
    return u > v ? inverted : x - inverted;
  }

  /** Adds {@code coefficient * y(u,v)} to the row being written. */
  public FractionalPoint termAbove(int coefficient, int u, int v) {
    return u > v
        ? append(coefficient, Variables.inversion(u, v))
        : append(coefficient, Variables.edge(u, v)).append(-coefficient, Variables.inversion(u, v));
  }

  /** Visits each vertex so many times, in random order, or until it is time to stop. */
  public void forEachVertex(int times, IntConsumer action) {
    int[] vertices = shuffledVertices();
    for (int i = 0; i < times * vertices.length && !shouldStop(); i++) {
      action.accept(vertices[i % vertices.length]);
    }
  }

  /** Returns the vertices in random order, so that none is always last when the room runs out. */
  public int[] shuffledVertices() {
    int[] order = new int[vertexCount()];
    for (int v = 0; v < order.length; v++) {
      int place = random.nextInt(v + 1);
      order[v] = order[place];
      order[place] = v;
    }
    return order;
  }

  public FractionalPoint append(int coefficient, int variable) {
    if (length == variables.length) {
      variables = IntArrays.grow(variables, length + 1);
      coefficients = IntArrays.grow(coefficients, length + 1);
    }
    variables[length] = variable;
    coefficients[length++] = coefficient;
    hash += coefficient * HashCommon.murmurHash3((long) variable);
    return this;
  }
}
