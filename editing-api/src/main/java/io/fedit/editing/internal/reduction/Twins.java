package io.fedit.editing.internal.reduction;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Finds and merges vertices with the same neighbours and the same costs. If no pattern has such
 * twins, each of them can copy the one that is edited most cheaply, so some optimal solution edits
 * them alike.
 */
final class Twins {
  /** Keeps the search linear where many vertices differ in their costs only. */
  private static final int MAX_COMPARISONS = 32;

  /** A merged vertex lists a cost for every other one; sparse input has to stay sparse. */
  private static final long MAX_EXTRA_PAIRS = 100_000;

  private Twins() {}

  /** Returns the classes to merge, which may all be single vertices. */
  static Partition classes(Instance instance, Closure closure) {
    Graph graph = instance.graph();
    int[] ids = new int[graph.vertexCount()];
    Arrays.setAll(ids, v -> v);
    if (closure.trueTwin()) {
      join(instance, true, ids);
    }
    if (closure.falseTwin()) {
      join(instance, false, ids);
    }
    Partition classes = Partition.of(ids);
    long pairs = 0;
    for (int part = 0; part < classes.count(); part++) {
      pairs += classes.size(part) > 1 ? classes.count() : 0;
    }
    long listed = instance.costs().listedPairs().edgeCount();
    if (pairs <= MAX_EXTRA_PAIRS + graph.edgeCount() + 2 * listed) {
      return classes;
    }
    Arrays.setAll(ids, v -> v);
    return Partition.of(ids);
  }

  /** Returns the instance with a vertex for each class. Its unit may be a larger one. */
  static Instance merge(Instance instance, Partition classes) {
    int[] first = new int[classes.count()];
    Arrays.setAll(first, part -> classes.members(part)[0]);
    Instance single = instance.induced(first);
    Costs.Builder costs = instance.costs().derive(first.length);
    single.costs().listedPairs().forEachEdge((a, b) -> costs.set(a, b, single.cost(a, b)));
    for (int a = 0; a < first.length; a++) {
      for (int b = 0; classes.size(a) > 1 && b < first.length; b++) {
        if (a != b) {
          long pairs = (long) classes.size(a) * classes.size(b);
          long each = single.cost(a, b);
          costs.set(a, b, each == Costs.FORBIDDEN ? each : Math.multiplyExact(pairs, each));
        }
      }
    }
    return Instance.of(single.graph(), costs.build());
  }

  private static void join(Instance instance, boolean adjacent, int[] ids) {
    Graph graph = instance.graph();
    Long2IntOpenHashMap latest = new Long2IntOpenHashMap(ids.length);
    latest.defaultReturnValue(-1);
    int[] earlier = new int[ids.length];
    for (int v = 0; v < ids.length; v++) {
      long hash = adjacent ? HashCommon.murmurHash3(v + 1L) : 0;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        hash += HashCommon.murmurHash3(graph.target(arc) + 1L);
      }
      int u = latest.get(hash);
      for (int tries = 1; u >= 0 && !areTwins(instance, u, v, adjacent); tries++) {
        u = tries < MAX_COMPARISONS ? earlier[u] : -1;
      }
      if (u >= 0) {
        ids[v] = u;
      } else {
        earlier[v] = latest.put(hash, v);
      }
    }
  }

  private static boolean areTwins(Instance instance, int u, int v, boolean adjacent) {
    Graph graph = instance.graph();
    if (graph.degree(u) != graph.degree(v) || graph.hasEdge(u, v) != adjacent) {
      return false;
    }
    if (!instance.costs().isUniform()
        && !(sharesListedCosts(instance, u, v) && sharesListedCosts(instance, v, u))) {
      return false;
    }
    return Arrays.stream(graph.neighbors(u)).allMatch(w -> w == v || graph.hasEdge(v, w));
  }

  private static boolean sharesListedCosts(Instance instance, int u, int v) {
    Graph listed = instance.costs().listedPairs();
    for (int arc = listed.firstArc(u); arc < listed.endArc(u); arc++) {
      int w = listed.target(arc);
      if (w != v && instance.costs().listedCost(arc) != instance.cost(v, w)) {
        return false;
      }
    }
    return true;
  }
}
