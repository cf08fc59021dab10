package io.fedit.relaxation.internal.sparse;

import static io.fedit.relaxation.internal.sparse.SparseRows.FACTOR;
import static io.fedit.relaxation.internal.sparse.SparseRows.HEAD;
import static io.fedit.relaxation.internal.sparse.SparseRows.ROW;
import static io.fedit.relaxation.internal.sparse.SparseRows.WEIGHT_HIGH;
import static io.fedit.relaxation.internal.sparse.SparseRows.WEIGHT_LOW;

import io.fedit.editing.Problem;
import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Charges the groups of all rows to their pairs, without a table of those pairs. It takes one
 * vertex v at a time and adds up, in a plain array, the <em>load</em> on the pair of v and each
 * earlier vertex. A pair with a column has the load taken off its reduced cost. Any other pair is a
 * non-edge: it matters only if the load exceeds its cost, and then it is opened.
 *
 * <p>Each thread has one of these, and takes other vertices.
 */
final class Pricing {

  /** More room than any load can use up. */
  private static final long ENDLESS = 1L << 62;

  private final SparseModel model;
  private final PairColumns pairs;
  private final List<Shard> shards;

  /** The load that each earlier vertex's pair can still take before it has to be looked at. */
  private final long[] room;

  private final long usualRoom;

  /** One more than the number under which a vertex's pair has just been opened. */
  private final int[] opened;

  private final IntArrayList pressed = new IntArrayList();

  /** What pricing has found for the vertices of a range. */
  static final class Findings {
    final int from;
    final int to;

    // The pairs to open.
    final IntArrayList earlier = new IntArrayList();
    final IntArrayList later = new IntArrayList();
    final LongArrayList reducedCost = new LongArrayList();

    /** For each shard the terms to add: the row, the number of the pair above, and the factor. */
    final IntArrayList[] terms;

    /** By how much the loads on pairs without a column exceed their costs. It lowers the bound. */
    long overload;

    Findings(int from, int to, int shards) {
      this.from = from;
      this.to = to;
      terms = new IntArrayList[shards];
      Arrays.setAll(terms, shard -> new IntArrayList());
    }

    int openedCount() {
      return earlier.size();
    }
  }

  Pricing(SparseModel model, PairColumns pairs, List<Shard> shards) {
    this.model = model;
    this.pairs = pairs;
    this.shards = shards;
    usualRoom = roomFor(model.insertion());
    room = new long[model.vertexCount()];
    opened = new int[model.vertexCount()];
    Arrays.fill(room, usualRoom);
  }

  /** Prices the pairs whose later vertex is in the range, and opens at most so many. */
  void price(Findings found, int maxOpened) {
    for (int v = found.from; v < found.to; v++) {
      if (isMember(v)) {
        price(v, found, maxOpened);
      }
    }
  }

  private boolean isMember(int v) {
    for (Shard shard : shards) {
      if (shard.membershipStart[v] < shard.membershipStart[v + 1]) {
        return true;
      }
    }
    return false;
  }

  private void price(int v, Findings found, int maxOpened) {
    setListedRoom(v, true);
    for (PairLayer layer : pairs.layers) {
      for (int pair = layer.start[v]; pair < layer.start[v + 1]; pair++) {
        room[layer.earlier[pair]] = ENDLESS;
      }
    }
    long steps = 0;
    for (Shard shard : shards) {
      steps += addLoads(shard, v);
    }
    for (PairLayer layer : pairs.layers) {
      for (int pair = layer.start[v]; pair < layer.start[v + 1]; pair++) {
        pairs.state.reducedCost[pairs.column(layer, pair)] -= ENDLESS - room[layer.earlier[pair]];
        room[layer.earlier[pair]] = usualRoom;
      }
    }
    boolean opens = lookAtPressed(v, found, maxOpened);
    // Filling an array is several times as fast as visiting its entries one by one.
    boolean fills = !opens && v < 4 * steps;
    if (fills) {
      Arrays.fill(room, 0, v, usualRoom);
    } else {
      for (Shard shard : shards) {
        clearLoads(shard, v, found.terms[shard.number]);
      }
    }
    setListedRoom(v, false);
    pressed.forEach(u -> opened[u] = 0);
    pressed.clear();
  }

  private void setListedRoom(int v, boolean own) {
    Graph listed = model.problem.instance().costs().listedPairs();
    if (listed.edgeCount() == 0) {
      return;
    }
    for (int arc = listed.firstArc(v); arc < listed.endArc(v) && listed.target(arc) < v; arc++) {
      room[listed.target(arc)] = own ? roomFor(model.listedInsertion(arc)) : usualRoom;
    }
  }

  private static long roomFor(long cost) {
    return cost == Problem.INFINITE ? ENDLESS : cost;
  }

  /** Returns the steps that it took. */
  private long addLoads(Shard shard, int v) {
    int[] groups = shard.stored.groups;
    long steps = 0;
    for (int i = shard.membershipStart[v]; i < shard.membershipStart[v + 1]; i++) {
      int group = shard.memberships[i];
      long weight =
          (long) groups[group + WEIGHT_HIGH] << 32
              | Integer.toUnsignedLong(groups[group + WEIGHT_LOW]);
      int place = group + HEAD;
      for (int u = groups[place]; u != v; u = groups[++place]) {
        long before = room[u];
        room[u] = before - weight;
        if (before < weight && before >= 0) {
          pressed.add(u);
        }
      }
      steps += place - group;
    }
    return steps;
  }

  /** Takes note of the non-edges whose room is used up, and returns whether it opens any. */
  private boolean lookAtPressed(int v, Findings found, int maxOpened) {
    int before = found.openedCount();
    for (int i = 0; i < pressed.size(); i++) {
      int u = pressed.getInt(i);
      found.overload -= room[u];
      if (found.openedCount() < maxOpened) {
        found.earlier.add(u);
        found.later.add(v);
        found.reducedCost.add(room[u]);
        opened[u] = found.openedCount();
      }
    }
    return found.openedCount() > before;
  }

  /** Walks the groups again, and on the way lists the terms of the pairs that are opened. */
  private void clearLoads(Shard shard, int v, IntArrayList terms) {
    int[] groups = shard.stored.groups;
    for (int i = shard.membershipStart[v]; i < shard.membershipStart[v + 1]; i++) {
      int group = shard.memberships[i];
      int place = group + HEAD;
      for (int u = groups[place]; u != v; u = groups[++place]) {
        room[u] = usualRoom;
        if (opened[u] != 0) {
          terms.add(groups[group + ROW]);
          terms.add(opened[u] - 1);
          terms.add(groups[group + FACTOR]);
        }
      }
    }
  }
}
