package io.fedit.qtm.internal.fixed;

import io.fedit.graph.Graph;
import io.fedit.graph.PairConsumer;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.qtm.internal.fixed.Demands.PairSet;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Finds a cluster graph, quasi-threshold graph or cograph that meets all {@link Demands} (Golumbic,
 * Kaplan and Shamir, <i>Graph Sandwich Problems</i>, 1995).
 *
 * <p>The components of the demanded edges can stay apart. Within one, some part has to be joined to
 * all the rest, so no demanded non-edge may leave that part. In a cograph any such part will do, in
 * a quasi-threshold graph it is a single vertex, and in a cluster graph every vertex has to be one.
 * The part and the rest are then solved in the same way. No choice can be wrong, because a solution
 * for all vertices also solves every subset.
 */
final class Sandwich {
  /** The vertices that stand from {@code from} to below {@code to} in the order. */
  private record Range(int from, int to) {
    int size() {
      return to - from;
    }
  }

  private record Join(Range one, Range other) {}

  private final Demands demands;
  private final boolean singleVertices;
  private final boolean everyVertex;

  /** Vertices are only ever rearranged within a range, so earlier ranges keep their members. */
  private final int[] order;

  private final int[] position;
  private final int[] degree;
  private final Deque<Range> unsolved = new ArrayDeque<>();
  private final List<Join> joins = new ArrayList<>();
  private int[] obstacle = {};

  Sandwich(Demands demands, Family family) {
    this.demands = demands;
    singleVertices = family.implies(Families.quasiThreshold());
    everyVertex = family.implies(Families.cluster());
    order = Renumbering.identity(demands.vertexCount());
    position = order.clone();
    degree = new int[order.length];
    unsolved.push(new Range(0, order.length));
    while (!unsolved.isEmpty()) {
      for (Range component : components(unsolved.pop(), demands.edges())) {
        if (component.size() > 1 && !divide(component)) {
          obstacle = Arrays.copyOfRange(order, component.from, component.to);
          return;
        }
      }
    }
  }

  /** Returns vertices among which the demands cannot be met, or none if there is a solution. */
  int[] obstacle() {
    return obstacle;
  }

  /** Visits each edge of the solution once. */
  void forEachEdge(PairConsumer action) {
    for (Join join : joins) {
      for (int i = join.one.from; i < join.one.to; i++) {
        for (int j = join.other.from; j < join.other.to; j++) {
          action.accept(order[i], order[j]);
        }
      }
    }
  }

  /** Joins some parts of a component to the rest, and returns false if none can be. */
  private boolean divide(Range component) {
    long arcs = countDegrees(component);
    List<Range> parts = components(component, demands.nonEdges());
    // Small parts with many demanded edges insert the least. Ties are broken by a hash, or a long
    // path would be taken apart from one end and become a clique.
    parts.sort(
        Comparator.comparingInt(Range::size)
            .thenComparingInt(part -> -degree[order[part.from]])
            .thenComparingInt(part -> HashCommon.murmurHash3(order[part.from])));
    if (parts.size() == 1
        || (singleVertices && parts.get(0).size() > 1)
        || (everyVertex && parts.size() < component.size())) {
      return false;
    }
    IntArrayList sorted = new IntArrayList(component.size());
    parts.forEach(part -> sorted.addElements(sorted.size(), order, part.from, part.size()));
    for (int i = 0; i < sorted.size(); i++) {
      put(sorted.getInt(i), component.from + i);
    }
    // Taking as many vertices as the average degree keeps the time in proportion to the edges made.
    long wanted = everyVertex ? component.size() : arcs / component.size();
    int from = component.from;
    for (Range part : parts) {
      if (from - component.from >= wanted || (singleVertices && part.size() > 1)) {
        break;
      }
      Range taken = new Range(from, from + part.size());
      joins.add(new Join(taken, new Range(taken.to, component.to)));
      unsolved.push(taken);
      from = taken.to;
    }
    unsolved.push(new Range(from, component.to));
    return true;
  }

  /** Counts each vertex's demanded edges within the range, and returns their sum. */
  private long countDegrees(Range range) {
    Graph edges = demands.edges().graph();
    long sum = 0;
    for (int i = range.from; i < range.to; i++) {
      int v = order[i];
      degree[v] = 0;
      for (int arc = edges.firstArc(v); arc < edges.endArc(v); arc++) {
        int at = position[edges.target(arc)];
        degree[v] += at >= range.from && at < range.to ? 1 : 0;
      }
      sum += degree[v];
    }
    return sum;
  }

  /** Rearranges a range by breadth-first search, so that each component is a range of its own. */
  private List<Range> components(Range range, PairSet pairs) {
    List<Range> components = new ArrayList<>();
    Graph graph = pairs.graph();
    int start = range.from;
    // The vertices before `reached` have been found.
    for (int i = range.from, reached = i + 1; i < range.to; i++) {
      int v = order[i];
      // In a complement, the unfound vertices that v does not reach are gathered from `end` on.
      int end = range.to;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int at = position[graph.target(arc)];
        if (at >= reached && at < end) {
          swap(at, pairs.complement() ? --end : reached++);
        }
      }
      reached = pairs.complement() ? end : reached;
      if (reached == i + 1) {
        components.add(new Range(start, reached));
        start = reached++;
      }
    }
    return components;
  }

  private void swap(int i, int j) {
    IntArrays.swap(order, i, j);
    position[order[i]] = i;
    position[order[j]] = j;
  }

  private void put(int vertex, int at) {
    order[at] = vertex;
    position[vertex] = at;
  }
}
