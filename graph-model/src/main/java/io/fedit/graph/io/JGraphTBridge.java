package io.fedit.graph.io;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.pairs.CostRules;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SignedPairs;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Copies graphs from and to JGraphT, in nearly linear time. Thread-safe. */
public final class JGraphTBridge {
  private JGraphTBridge() {}

  /** Copies a graph with the default options, and labels each vertex with its string. */
  public static <V, E> Instance fromJGraphT(org.jgrapht.Graph<V, E> graph) {
    return fromJGraphT(graph, String::valueOf, ReadOptions.defaults());
  }

  /**
   * Copies a graph as if it were read from a file: directions, loops and repeats are dropped, and
   * the options turn the weights of a weighted graph into costs. Vertex i is the i-th of the
   * graph's vertex set.
   *
   * @throws IllegalArgumentException if two vertices get one label, or the weights are not finite,
   *     conflict or are too large
   */
  public static <V, E> Instance fromJGraphT(
      org.jgrapht.Graph<V, E> graph, Function<? super V, String> label, ReadOptions options) {
    Source source = new Source("JGraphT graph", options.settings());
    Object2IntMap<V> numbers = new Object2IntOpenHashMap<>();
    List<String> names = new ArrayList<>();
    for (V vertex : graph.vertexSet()) {
      numbers.put(vertex, names.size());
      names.add(label.apply(vertex));
    }
    boolean weighted = graph.getType().isWeighted();
    PairList pairs = new PairList(source);
    try {
      for (E edge : graph.edgeSet()) {
        double weight = weighted ? graph.getEdgeWeight(edge) : PairList.NO_WEIGHT;
        if (weighted && !Double.isFinite(weight)) {
          throw new IllegalArgumentException("the edge " + edge + " has the weight " + weight);
        }
        int u = numbers.getInt(graph.getEdgeSource(edge));
        pairs.add(u, numbers.getInt(graph.getEdgeTarget(edge)), weight, 0);
      }
      return CostRules.apply(ParsedGraph.of(Labels.of(names), pairs), source);
    } catch (GraphFileException e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }

  /** Returns a new simple graph whose vertices are the labels, in order. */
  public static org.jgrapht.Graph<String, DefaultEdge> toJGraphT(Graph graph) {
    org.jgrapht.Graph<String, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    String[] labels = addVertices(graph, copy);
    graph.forEachEdge((u, v) -> copy.addEdge(labels[u], labels[v]));
    return copy;
  }

  /**
   * Returns a new graph of similarities, as files hold them: each edge weighs what deleting it
   * costs, and each other pair with a cost of its own is there too, with a negative weight. {@link
   * #fromJGraphT} with {@link ReadOptions#withWeighted} reverses this.
   */
  public static org.jgrapht.Graph<String, DefaultWeightedEdge> toJGraphT(Instance instance) {
    org.jgrapht.Graph<String, DefaultWeightedEdge> copy =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    SignedPairs pairs = new SignedPairs(instance);
    String[] labels = addVertices(pairs.graph, copy);
    pairs.graph.forEachEdge(
        (u, v) ->
            copy.setEdgeWeight(
                copy.addEdge(labels[u], labels[v]), Double.parseDouble(pairs.weight(u, v))));
    return copy;
  }

  private static String[] addVertices(Graph graph, org.jgrapht.Graph<String, ?> copy) {
    String[] labels = new String[graph.vertexCount()];
    for (int v = 0; v < labels.length; v++) {
      labels[v] = graph.label(v);
      copy.addVertex(labels[v]);
    }
    return labels;
  }
}
