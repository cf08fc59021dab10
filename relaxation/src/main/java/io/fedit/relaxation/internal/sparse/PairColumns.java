package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Problem;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.FractionalGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The columns of a large problem. Each edge has them for good; a non-edge has them only while the
 * rows press on it so hard that it might be inserted. A pair's edge variable comes first, and its
 * inversion, if there are skeleton variables, right after it.
 */
final class PairColumns {
  /** A non-edge keeps its columns while the rows claim this share of its cost. */
  private static final double KEPT_LOAD = 0.8;

  private static final double LONGEST_STRIDE = 64;

  final Columns state = new Columns();

  /** The columns that a pair has: 1 or 2. */
  final int width;

  /** The edges, and then the non-edges. */
  final PairLayer[] layers = new PairLayer[2];

  private final SparseModel model;

  /** A factor for the mobility of all columns. */
  private double stride = 1;

  /** Where the columns of the non-edges have gone when some were opened and closed. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Moves(int firstColumn, int[] ofOld, int[][] ofOpened) {
    /** Returns the new number of a column, or -1 if it is closed. */
    int of(int column) {
      return column < firstColumn ? column : ofOld[column - firstColumn];
    }
  }

  /** Sets up the edges. If {@code stop} holds on the way, the object is of no use. */
  PairColumns(SparseModel model, int width, BooleanSupplier stop) {
    this.model = model;
    this.width = width;
    CsrGraph graph = model.graph;
    int n = graph.vertexCount();
    int[] start = new int[n + 1];
    int[] earlier = new int[graph.edgeCount()];
    state.size = width * earlier.length;
    state.resize(state.size + state.size / 8);
    for (int v = 0; v < n && (v % 256 != 0 || !stop.getAsBoolean()); v++) {
      int count = graph.firstArcToLarger(v) - graph.firstArc(v);
      System.arraycopy(graph.targets(), graph.firstArc(v), earlier, start[v], count);
      start[v + 1] = start[v] + count;
      for (int pair = start[v]; pair < start[v + 1]; pair++) {
        setUpEdge(width * pair, earlier[pair], v);
      }
    }
    for (int v = 0; v < n; v++) {
      start[v + 1] = Math.max(start[v], start[v + 1]);
    }
    layers[0] = new PairLayer(0, start, earlier);
    layers[1] = new PairLayer(earlier.length, new int[n + 1], new int[0]);
  }

  /** Takes a pair, the earlier vertex first, and the column of its edge variable. */
  interface PairVisitor {
    void visit(int u, int v, int column);
  }

  int vertexCount() {
    return model.vertexCount();
  }

  PairLayer edges() {
    return layers[0];
  }

  PairLayer nonEdges() {
    return layers[1];
  }

  int firstNonEdgeColumn() {
    return column(nonEdges(), 0);
  }

  void forEachPair(PairVisitor visitor) {
    for (PairLayer layer : layers) {
      for (int v = 0; v < vertexCount(); v++) {
        for (int pair = layer.start[v]; pair < layer.start[v + 1]; pair++) {
          visitor.visit(layer.earlier[pair], v, column(layer, pair));
        }
      }
    }
  }

  /** Returns the earlier vertex of a pair, which is numbered across both layers. */
  int earlierVertex(int pair) {
    PairLayer layer = pair < nonEdges().firstPair ? edges() : nonEdges();
    return layer.earlier[pair - layer.firstPair];
  }

  /** Returns the share of the pairs whose value is nearer to one half than to 0 or 1. */
  double fractionalShare() {
    int count = 0;
    for (int column = 0; column < state.size; column += width) {
      count += Math.abs(state.unclipped[column] - 0.5) < 0.25 ? 1 : 0;
    }
    return (double) count * width / Math.max(1, state.size);
  }

  /** Returns the vertices that have a pair whose value is not whole. */
  BitSet fractionalVertices() {
    BitSet vertices = new BitSet(vertexCount());
    forEachPair(
        (u, v, column) -> {
          if (Math.abs(state.unclipped[column] - 0.5) < 0.5 - FractionalGraph.NOISE) {
            vertices.set(u);
            vertices.set(v);
          }
        });
    return vertices;
  }

  /** Lists the later vertex of each pair. */
  int[] laterVertices() {
    int[] later = new int[state.size / width];
    forEachPair((u, v, column) -> later[column / width] = v);
    return later;
  }

  /** Returns the column of the edge variable of a layer's pair. */
  int column(PairLayer layer, int pair) {
    return width * (layer.firstPair + pair);
  }

  /**
   * Opens the non-edges that pricing has found, and closes those that have become slack.
   *
   * @param needed the columns of non-edges that a row cannot do without
   */
  Moves reshape(List<Pricing.Findings> findings, boolean[] needed) {
    PairLayer old = nonEdges();
    int first = column(old, 0);
    int most = old.size() + findings.stream().mapToInt(Pricing.Findings::openedCount).sum();
    Columns moved = new Columns();
    moved.resize(width * most);
    int[] start = new int[old.start.length];
    int[] earlier = new int[most];
    int[] ofOld = new int[width * old.size()];
    Arrays.fill(ofOld, -1);
    int[][] ofOpened = new int[findings.size()][];
    int size = 0;
    for (int part = 0; part < ofOpened.length; part++) {
      Pricing.Findings found = findings.get(part);
      ofOpened[part] = new int[found.openedCount()];
      int next = 0;
      for (int v = found.from; v < found.to; v++) {
        for (int pair = old.start[v]; pair < old.start[v + 1]; pair++) {
          int column = column(old, pair);
          if (needed[pair] || !isSlack(column)) {
            for (int k = 0; k < width; k++) {
              state.copy(column + k, moved, width * size + k);
              ofOld[column + k - first] = first + width * size + k;
            }
            earlier[size++] = old.earlier[pair];
          }
        }
        for (; next < found.openedCount() && found.later.getInt(next) == v; next++) {
          long cost = model.cost(found.earlier.getInt(next), v);
          moved.set(width * size, cost, stride * model.mobility(cost), 0);
          moved.reducedCost[width * size] = found.reducedCost.getLong(next);
          if (width == 2) {
            moved.set(width * size + 1, 0, stride * model.mobility(cost), 0);
          }
          ofOpened[part][next] = first + width * size;
          earlier[size++] = found.earlier.getInt(next);
        }
        start[v + 1] = size;
      }
    }
    state.size = first + width * size;
    if (state.size > state.capacity()) {
      state.resize(state.size + width * size / 2);
    }
    for (int j = first; j < state.size; j++) {
      moved.copy(j - first, state, j);
    }
    layers[1] = new PairLayer(old.firstPair, start, earlier);
    return new Moves(first, ofOld, ofOpened);
  }

  /**
   * Doubles the mobility, or halves it towards the usual. Under a slight reduced cost, a large
   * community would otherwise take hundreds of rounds to slide into place. Recentre afterwards.
   */
  void changeStride(boolean longer) {
    double factor =
        Math.max(1, Math.min(LONGEST_STRIDE, longer ? 2 * stride : stride / 2)) / stride;
    stride *= factor;
    for (int j = 0; j < state.size && factor != 1; j++) {
      state.mobility[j] *= factor;
    }
  }

  private boolean isSlack(int column) {
    return state.unclipped[column] <= 0
        && (double) state.reducedCost[column] > (1 - KEPT_LOAD) * (double) state.cost[column];
  }

  private void setUpEdge(int column, int u, int v) {
    long cost = model.cost(u, v);
    double mobility = model.mobility(cost);
    if (cost == Problem.INFINITE) {
      state.set(column, 0, 0, 1);
    } else {
      // From the centre 0, an edge falls as soon as the rows use up its cost, and not only later.
      state.set(column, -cost, mobility, 0);
    }
    if (width == 2) {
      state.set(column + 1, 0, model.dominates(u, v) ? 0 : mobility, 0);
    }
  }
}
