package io.fedit.relaxation.internal.sparse;

import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.FractionalGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A few vertices around a centre, with their values as a small matrix. A row that holds for an
 * induced subgraph holds for the whole graph, so the separators of small problems work on it as it
 * is. The centre is its vertex 0. Not thread-safe.
 */
final class Window {
  /** A small window in a large matrix would miss the cache, so there are several matrices. */
  private static final int[] CAPACITIES = {64, 256, 1024};

  // A wide window has at most so many vertices, neighbours of the centre, and neighbours of each.
  private static final int WIDE_VERTICES = 256;
  private static final int WIDE_NEIGHBORS = 64;
  private static final int MOST_SECOND_NEIGHBORS = 8;

  private static final int DRAWS_PER_VERTEX = 4;

  /** The model's number for each vertex of the window. */
  final int[] vertices = new int[CAPACITIES[CAPACITIES.length - 1]];

  FractionalGraph graph;

  private final PairColumns pairs;
  private final Columns columns;
  private final SplittableRandom random;
  private final FractionalGraph[] graphs = new FractionalGraph[CAPACITIES.length];
  private final int[][][] columnMatrices = new int[CAPACITIES.length][][];

  /** The window's number for each vertex of the model, or -1. */
  private final int[] place;

  private final int[] inside = new int[vertices.length];
  private final IntArrayList near = new IntArrayList();

  /** Holds a pair's column in the row of its later vertex, if the pair is in the support. */
  private int[][] columnOf;

  private int size;

  Window(PairColumns pairs, SplittableRandom random) {
    this.pairs = pairs;
    this.columns = pairs.state;
    this.random = random;
    place = new int[pairs.vertexCount()];
    Arrays.fill(place, -1);
    graph = graphs[0] = FractionalGraph.forWindows(CAPACITIES[0]);
    columnOf = columnMatrices[0] = new int[CAPACITIES[0]][CAPACITIES[0]];
  }

  /**
   * Shows a centre with its neighbours and, if {@code wide}, with some of theirs. Returns the steps
   * that this took.
   */
  long moveTo(int centre, boolean wide) {
    clear();
    add(centre);
    addNeighbors(centre, wide ? WIDE_NEIGHBORS : vertices.length - 1);
    if (wide) {
      for (int i = 1, neighbors = size; i < neighbors; i++) {
        addSome(
            vertices[i], Math.min(MOST_SECOND_NEIGHBORS, (WIDE_VERTICES - size) / (neighbors - i)));
      }
    }
    return fill();
  }

  /** Shows these vertices, in this order. Returns the steps that this took. */
  long show(int[] chosen) {
    clear();
    Arrays.stream(chosen).forEach(this::add);
    return fill();
  }

  /** Returns the window's number for one of its vertices. */
  int placeOf(int vertex) {
    return place[vertex];
  }

  /** Returns the column of a pair's edge variable, or -1 if it has none. */
  int column(int u, int v) {
    if ((graph.support[u][v >>> 6] & 1L << v) == 0) {
      return -1;
    }
    return vertices[u] > vertices[v] ? columnOf[u][v] : columnOf[v][u];
  }

  private void clear() {
    graph.clear();
    for (int i = 0; i < size; i++) {
      place[vertices[i]] = -1;
    }
    size = 0;
  }

  private void add(int vertex) {
    place[vertex] = size;
    vertices[size++] = vertex;
  }

  /** Adds the neighbours in the fractional graph, or so many of them at random. */
  private void addNeighbors(int v, int most) {
    near.clear();
    for (PairLayer layer : pairs.layers) {
      for (int pair = layer.start[v]; pair < layer.start[v + 1]; pair++) {
        if (isNear(layer, pair)) {
          near.add(layer.earlier[pair]);
        }
      }
      for (int i = layer.laterStart[v]; i < layer.laterStart[v + 1]; i++) {
        if (isNear(layer, layer.laterPair[i])) {
          near.add(layer.later[i]);
        }
      }
    }
    for (int i = 0; i < Math.min(most, near.size()); i++) {
      if (near.size() > most) {
        IntArrays.swap(near.elements(), i, random.nextInt(i, near.size()));
      }
      add(near.getInt(i));
    }
  }

  /** Draws edges of a vertex, and adds at most so many of their other ends. */
  private void addSome(int v, int most) {
    int draws = DRAWS_PER_VERTEX * most;
    int full = size + most;
    PairLayer edges = pairs.edges();
    int earlier = edges.start[v + 1] - edges.start[v];
    int degree = earlier + edges.laterStart[v + 1] - edges.laterStart[v];
    for (int i = 0; i < Math.min(draws, degree) && size < full; i++) {
      int drawn = degree <= draws ? i : random.nextInt(degree);
      int at = edges.laterStart[v] + drawn - earlier;
      int pair = drawn < earlier ? edges.start[v] + drawn : edges.laterPair[at];
      int other = drawn < earlier ? edges.earlier[pair] : edges.later[at];
      if (place[other] < 0 && isNear(edges, pair)) {
        add(other);
      }
    }
  }

  private boolean isNear(PairLayer layer, int pair) {
    return columns.unclipped[pairs.column(layer, pair)] > 0;
  }

  private long fill() {
    int tier = 0;
    while (CAPACITIES[tier] < size) {
      tier++;
    }
    if (graphs[tier] == null) {
      graphs[tier] = FractionalGraph.forWindows(CAPACITIES[tier]);
      columnMatrices[tier] = new int[CAPACITIES[tier]][CAPACITIES[tier]];
    }
    graph = graphs[tier];
    columnOf = columnMatrices[tier];
    graph.size = size;
    long steps = 0;
    for (int i = 0; i < size; i++) {
      int v = vertices[i];
      for (PairLayer layer : pairs.layers) {
        steps += 4 + layer.start[v + 1] - layer.start[v];
        int count = partnersInside(layer, v);
        steps += 8L * count;
        for (int k = 0; k < count; k++) {
          int other = place[layer.earlier[inside[k]]];
          int column = pairs.column(layer, inside[k]);
          columnOf[i][other] = column;
          graph.link(i, other, (float) columns.value(column));
        }
      }
    }
    return steps;
  }

  /** Lists the pairs of v with earlier vertices of the window, and returns their number. */
  private int partnersInside(PairLayer layer, int v) {
    int[] earlier = layer.earlier;
    int count = 0;
    // A branch here would be mispredicted for most pairs that are inside.
    for (int pair = layer.start[v], end = layer.start[v + 1]; pair < end; pair++) {
      inside[count] = pair;
      count += ~place[earlier[pair]] >>> 31;
    }
    return count;
  }
}
