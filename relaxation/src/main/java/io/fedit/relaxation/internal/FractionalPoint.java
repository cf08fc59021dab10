package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * A fractional solution, and the place where a {@link RowSource} writes the rows that cut it off.
 * The variable x(uv) is 1 if uv is an edge of the result. It shows a small problem whole, and of a
 * large one a <em>window</em>: the vertex 0 and some vertices around it. The values change with
 * each row that is added. Not thread-safe.
 */
public final class FractionalPoint {
  /** Rows that are violated by less are not worth their cost. */
  public static final float MIN_VIOLATION = 0.02f;

  private static final int WORK_BETWEEN_POLLS = 1 << 18;

  public final SplittableRandom random;
  public FractionalGraph graph;

  /** How often the windows have gone round all vertices. */
  public int round;

  /** The steps taken so far, which the built-in separators count themselves. */
  public long work;

  private final RowStore store;
  private final BooleanSupplier stop;
  private final boolean certified;
  private final RowDraft row = new RowDraft();
  private boolean window;
  private long termsLeft;
  private long workLimit;
  private long nextPoll;

  /** Starts on a whole problem. If it is {@code certified}, rows keep their derivations. */
  public FractionalPoint(
      FractionalGraph graph,
      RowStore store,
      SplittableRandom random,
      BooleanSupplier stop,
      boolean certified) {
    this.graph = graph;
    this.store = store;
    this.random = random;
    this.stop = stop;
    this.certified = certified;
  }

  /** Moves on to a window. */
  public void showWindow(FractionalGraph newGraph) {
    graph = newGraph;
    window = true;
  }

  /** Starts the turn of a source of rows, which may use so many terms and steps. */
  public void begin(int source, long terms, long steps) {
    row.source = source;
    termsLeft = terms;
    workLimit = work + steps;
  }

  /** Lets the turn take at least so many more steps, which later turns have to pay for. */
  void overdraw(long steps) {
    workLimit = Math.max(workLimit, work + steps);
  }

  public int vertexCount() {
    return graph.size;
  }

  /** Returns x(uv), from 0 to 1, for two distinct vertices. */
  public float value(int u, int v) {
    return graph.value[u][v];
  }

  /** Returns y(u,v), which is 1 if u is above v in the skeleton. */
  public float above(int u, int v) {
    float inverted = store.inversion(u, v);
    return store.precedes(u, v) ? graph.value[u][v] - inverted : inverted;
  }

  /** Returns false for a non-edge of a window that has no columns, and so no y of its own. */
  public boolean hasSkeletonVariables(int u, int v) {
    return !window || (graph.support[u][v >>> 6] & 1L << v) != 0;
  }

  /** Adds {@code coefficient * x(uv)} to the row being written. */
  public FractionalPoint term(int coefficient, int u, int v) {
    return coefficient == 0 ? this : append(coefficient, Variables.edge(u, v));
  }

  /** Adds {@code coefficient * y(u,v)} to the row being written. */
  public FractionalPoint termAbove(int coefficient, int u, int v) {
    return terms(coefficient, 0, u, v);
  }

  /** Adds {@code down * y(u,v) + up * y(v,u)} to the row being written. */
  public FractionalPoint terms(int down, int up, int u, int v) {
    int ofEdge = store.precedes(u, v) ? down : up;
    int ofInversion = down + up - 2 * ofEdge;
    term(ofEdge, u, v);
    return ofInversion == 0 ? this : append(ofInversion, Variables.inversion(u, v));
  }

  /** Adds {@code -x(uv)} for each pair of the first so many vertices; at most once in a row. */
  public void termsWithin(int[] vertices, int count) {
    row.apart = IntArrays.grow(row.apart, count);
    System.arraycopy(vertices, 0, row.apart, 0, count);
    row.apartSize = count;
  }

  public FractionalPoint append(int coefficient, int variable) {
    row.append(coefficient, variable);
    return this;
  }

  /** Returns whether each row has to say {@link #because why} it holds. */
  public boolean isCertified() {
    return certified;
  }

  /** Names the row being written as a certificate does: by its kind, a vertex and some more. */
  public void because(String kind, int first, int[] others, int count) {
    int[] vertices = new int[1 + count];
    vertices[0] = first;
    System.arraycopy(others, 0, vertices, 1, count);
    because(new Derivation(kind, vertices));
  }

  /** Names the row being written as a certificate does: by its kind and its vertices. */
  public void because(String kind, int... vertices) {
    because(new Derivation(kind, Arrays.copyOf(vertices, vertices.length)));
  }

  public void because(Derivation derivation) {
    row.derivation = derivation;
  }

  /** Ends the row: its terms add up to at most {@code limit}. */
  public void atMost(int limit) {
    row.limit = limit;
    termsLeft -= store.add(row);
    work += row.length + row.apartSize;
    row.clear();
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

  /** Visits each of the {@link #starts} so many times, or until it is time to stop. */
  public void forEachStart(int times, IntConsumer action) {
    int[] vertices = starts();
    for (int i = 0; i < times * vertices.length && !shouldStop(); i++) {
      action.accept(vertices[i % vertices.length]);
    }
  }

  /**
   * Returns the vertices to search from: the centre of a window, or else all. They come in random
   * order, so that none is always last when the room runs out.
   */
  public int[] starts() {
    int[] order = new int[window ? 1 : vertexCount()];
    for (int v = 1; v < order.length; v++) {
      int place = random.nextInt(v + 1);
      order[v] = order[place];
      order[place] = v;
    }
    return order;
  }
}
