package io.fedit.relaxation.internal.sparse;

import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.UnionFind;
import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds where the gap between a solution and the bound sits. The gap is a sum of <em>slacks</em>:
 * of each row that has a multiplier though the solution leaves it room, and of each pair on which
 * the solution goes against the reduced cost. Regions grow from there along the pairs that the
 * fractional point or the solution has.
 */
final class GapFinder {
  /** Smaller slacks, in typical edits, only show that the ascent has not quite ended. */
  private static final double LEAST_SLACK = 0.003;

  private static final double LEAST_SLACK_OF_REGION = 0.02;
  private static final double WHOLE = 0.02;
  private static final int GROWTH_STEPS = 8;

  /** Every so many steps, regions also grow along the edges that both have deleted. */
  private static final int WIDE_STEP = 4;

  /** All regions together have at most this many pairs, as each keeps two matrices. */
  private static final long MAX_PAIRS = Runtime.getRuntime().maxMemory() / 400;

  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Slack(double ticks, int[] vertices) {}

  private final SparseRelaxation relaxation;
  private final PairColumns pairs;
  private final Columns columns;
  private final int[] laterVertex;
  private final int maxVertices;
  private final double typicalCost;

  /** Whether the solution has each pair that has a column. */
  private final boolean[] chosen;

  private final UnionFind sets;

  // By the vertex that stands for a set.
  private final int[] size;
  private final double[] slack;

  GapFinder(SparseRelaxation relaxation, int[] laterVertex, Graph solution, int maxVertices) {
    this.relaxation = relaxation;
    this.pairs = relaxation.pairs;
    this.columns = pairs.state;
    this.laterVertex = laterVertex;
    this.maxVertices = maxVertices;
    typicalCost = relaxation.model.typicalCost;
    chosen = new boolean[laterVertex.length];
    pairs.forEachPair((u, v, column) -> chosen[column / pairs.width] = solution.hasEdge(u, v));
    int n = pairs.vertexCount();
    sets = new UnionFind(n);
    size = new int[n];
    slack = new double[n];
    Arrays.fill(size, 1);
  }

  /** Returns disjoint sets of vertices, each ascending, those with most slack first. */
  List<int[]> find() {
    for (Slack found : slacks()) {
      for (int v : found.vertices) {
        join(found.vertices[0], v);
      }
      slack[sets.find(found.vertices[0])] += found.ticks;
    }
    for (int step = 1; step <= GROWTH_STEPS; step++) {
      grow(step % WIDE_STEP == 0);
    }
    int[] ids = new int[size.length];
    Arrays.setAll(ids, sets::find);
    Partition parts = Partition.of(ids);
    List<int[]> regions = new ArrayList<>();
    for (int v = 0; v < ids.length; v++) {
      if (ids[v] == v && size[v] > 2 && hasSlack(v)) {
        regions.add(parts.members(parts.partOf(v)));
      }
    }
    regions.sort(Comparator.comparingDouble(region -> -slack[ids[region[0]]]));
    int count = 0;
    for (long total = 0; count < regions.size() && total < MAX_PAIRS; count++) {
      total += (long) regions.get(count).length * regions.get(count).length / 2;
    }
    return regions.subList(0, count);
  }

  /** Lists the slacks from the largest down. */
  private List<Slack> slacks() {
    List<Slack> slacks = new ArrayList<>();
    pairs.forEachPair(
        (u, v, column) -> {
          long reduced = columns.reducedCost[column];
          double ticks = (double) (chosen[column / pairs.width] ? reduced : -reduced);
          if (ticks > LEAST_SLACK * typicalCost && columns.mobility[column] > 0) {
            slacks.add(new Slack(ticks, new int[] {u, v}));
          }
        });
    for (Shard shard : relaxation.shards) {
      Rows rows = shard.stored.rows;
      for (int row = 0; row < rows.size; row++) {
        double room = rows.limit[row];
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
          room -= rows.coefficient[k] * valueInSolution(rows.column[k]);
        }
        if (room * rows.multiplier[row] > LEAST_SLACK * typicalCost) {
          IntArrayList vertices = new IntArrayList();
          shard.stored.forEachVertex(row, pairs, laterVertex, vertices::add);
          slacks.add(new Slack(room * rows.multiplier[row], vertices.toIntArray()));
        }
      }
    }
    slacks.sort(Comparator.comparingDouble(found -> -found.ticks));
    return slacks;
  }

  /** The solution has many skeletons, so an inversion is taken from the fractional point. */
  private double valueInSolution(int column) {
    if (!chosen[column / pairs.width]) {
      return 0;
    }
    return column % pairs.width == 0 ? 1 : columns.value(column);
  }

  /** Lets each region take in its neighbours. */
  private void grow(boolean alongAllEdges) {
    boolean[] inRegion = new boolean[size.length];
    for (int v = 0; v < inRegion.length; v++) {
      inRegion[v] = hasSlack(sets.find(v));
    }
    pairs.forEachPair(
        (u, v, column) -> {
          boolean leadsOn =
              chosen[column / pairs.width]
                  || columns.value(column) > WHOLE
                  || (alongAllEdges && columns.cost[column] < 0);
          if (leadsOn && (inRegion[u] || inRegion[v])) {
            join(u, v);
          }
        });
  }

  private boolean hasSlack(int set) {
    return slack[set] > LEAST_SLACK_OF_REGION * typicalCost;
  }

  /** Joins the sets of two vertices, unless that would make a region too large. */
  private void join(int u, int v) {
    int kept = sets.find(u);
    int joined = sets.find(v);
    if (size[kept] + size[joined] <= maxVertices && sets.union(kept, joined)) {
      size[kept] += size[joined];
      slack[kept] += slack[joined];
    }
  }
}
