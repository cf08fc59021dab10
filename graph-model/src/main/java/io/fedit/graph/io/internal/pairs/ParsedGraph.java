package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a file says, before the cost rules apply.
 *
 * @param ready the graph, if the reader could build it directly; there are no pairs then
 * @param similarities whether the format holds similarities even if none is negative
 * @param mirrored whether the format gives each edge in both directions
 * @param column what the file says about its weights, if anything
 * @param attributes those of the vertices, if the format has any and they are wanted
 */
public record ParsedGraph(
    Labels labels,
    PairList pairs,
    @Nullable Graph ready,
    boolean similarities,
    boolean mirrored,
    @Nullable ScoreColumn column,
    @Nullable VertexAttributes attributes) {

  public static ParsedGraph of(Labels labels, PairList pairs) {
    return new ParsedGraph(labels, pairs, null, false, false, null, null);
  }

  public static ParsedGraph of(Graph graph, Source source) {
    return new ParsedGraph(graph.labels(), new PairList(source), graph, false, true, null, null);
  }

  public ParsedGraph asSimilarities() {
    return new ParsedGraph(labels, pairs, ready, true, mirrored, column, attributes);
  }

  public ParsedGraph asMirrored() {
    return new ParsedGraph(labels, pairs, ready, similarities, true, column, attributes);
  }

  public ParsedGraph withColumn(@Nullable ScoreColumn column) {
    return new ParsedGraph(labels, pairs, ready, similarities, mirrored, column, attributes);
  }

  public ParsedGraph withAttributes(VertexAttributes attributes) {
    return new ParsedGraph(labels, pairs, ready, similarities, mirrored, column, attributes);
  }

  /** Builds the simple graph of all pairs, whatever their weights, and notes what was dropped. */
  public Graph pairGraph(Source source) {
    if (ready != null) {
      return ready;
    }
    Graph graph = CsrGraph.fromEdges(labels, pairs.ends, pairs.size, source.options.threads);
    int copies = mirrored ? 2 : 1;
    int surplus = pairs.size - copies * graph.edgeCount();
    if (surplus != 0) {
      int loops = 0;
      for (int i = 0; i < pairs.size; i++) {
        loops += pairs.ends[2 * i] == pairs.ends[2 * i + 1] ? 1 : 0;
      }
      int repeats = (surplus - loops + copies - 1) / copies;
      source.noteDropped(loops, repeats, "repeated or reverse edge");
    }
    return graph;
  }
}
