package io.fedit.relaxation.internal.sparse;

import static io.fedit.relaxation.internal.sparse.SparseRows.FACTOR;
import static io.fedit.relaxation.internal.sparse.SparseRows.HEAD;

import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.HalfSum;
import io.fedit.relaxation.internal.HalfSumSearch;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.List;

/** Makes a {@link HalfSum} of each set of rows that a search finds among all shards. */
final class SparseHalfSums {
  /** A sum spells out the pairs of its groups, so it must not have many vertices. */
  private static final int MAX_VERTICES = 256;

  private final HalfSumSearch search;
  private final List<Shard> shards;
  private final PairColumns pairs;
  private final int[] laterVertex;
  private final HalfSum sum = new HalfSum();

  // The rows that can be in a sum, and where each of them comes from.
  private final Rows candidates = new Rows(false);
  private final IntArrayList shardOf = new IntArrayList();
  private final IntArrayList rowOf = new IntArrayList();

  SparseHalfSums(HalfSumSearch search, List<Shard> shards, PairColumns pairs) {
    this.search = search;
    this.shards = shards;
    this.pairs = pairs;
    laterVertex = pairs.laterVertices();
    for (Shard shard : shards) {
      for (int row = 0; row < shard.stored.rows.size; row++) {
        if (search.mayUse(shard.stored.rows, row, pairs.state)) {
          candidates.appendCopy(shard.stored.rows, row);
          shardOf.add(shard.number);
          rowOf.add(row);
        }
      }
    }
  }

  /** Writes each sum through a window on its vertices. */
  void separate(FractionalPoint point, WindowRows store, Window window) {
    search.forEach(
        point,
        candidates,
        pairs.state,
        summands -> {
          IntSortedSet vertices = new IntAVLTreeSet();
          for (int i : summands) {
            rowsOf(i).forEachVertex(rowOf.getInt(i), pairs, laterVertex, vertices::add);
          }
          if (vertices.size() <= MAX_VERTICES) {
            // In ascending order, the window names inversions as the model does.
            point.work += window.show(vertices.toIntArray());
            point.showWindow(window.graph);
            store.enter(vertices.firstInt());
            for (int i : summands) {
              add(rowsOf(i), rowOf.getInt(i), window);
            }
            sum.write(point, store::valueOf);
          }
        });
  }

  private SparseRows rowsOf(int candidate) {
    return shards.get(shardOf.getInt(candidate)).stored;
  }

  private void add(SparseRows stored, int row, Window window) {
    Rows rows = stored.rows;
    for (int k = rows.start[row]; k < stored.explicitEnd[row]; k++) {
      int pair = rows.column[k] / pairs.width;
      int u = window.placeOf(pairs.earlierVertex(pair));
      int v = window.placeOf(laterVertex[pair]);
      boolean isEdge = rows.column[k] % pairs.width == 0;
      sum.addTerm(rows.coefficient[k], isEdge ? Variables.edge(u, v) : Variables.inversion(u, v));
    }
    int[] groups = stored.groups;
    for (int g = stored.groupStart[row]; g < stored.groupStart[row + 1]; g = stored.nextGroup(g)) {
      for (int i = g + HEAD; i < stored.nextGroup(g); i++) {
        for (int k = g + HEAD; k < i; k++) {
          int variable = Variables.edge(window.placeOf(groups[k]), window.placeOf(groups[i]));
          sum.addTerm(-groups[g + FACTOR], variable);
        }
      }
    }
    sum.addLimit(rows.limit[row], rows, row);
  }
}
