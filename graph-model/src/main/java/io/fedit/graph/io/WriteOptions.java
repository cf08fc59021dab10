package io.fedit.graph.io;

import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.internal.format.AttributedWriters;
import io.fedit.graph.io.internal.text.FileNames;
import org.jspecify.annotations.Nullable;

/** How to write a graph, and what to say about its vertices. Immutable. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(null, null, null, null, null);

  private final @Nullable GraphFormat format;
  private final @Nullable Partition communities;
  private final @Nullable Forest skeleton;
  private final @Nullable VertexAttributes attributes;
  private final @Nullable Edits edits;

  private WriteOptions(
      @Nullable GraphFormat format,
      @Nullable Partition communities,
      @Nullable Forest skeleton,
      @Nullable VertexAttributes attributes,
      @Nullable Edits edits) {
    this.format = format;
    this.communities = communities;
    this.skeleton = skeleton;
    this.attributes = attributes;
    this.edits = edits;
  }

  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Overrules the format that the ending stands for. */
  public WriteOptions withFormat(GraphFormat format) {
    return new WriteOptions(format, communities, skeleton, attributes, edits);
  }

  /** Gives the vertices in GraphML and DOT the attribute {@code community}. */
  public WriteOptions withCommunities(Partition communities) {
    return new WriteOptions(format, communities, skeleton, attributes, edits);
  }

  /** Gives the vertices in GraphML and DOT the attributes {@code parent} and {@code depth}. */
  public WriteOptions withSkeleton(Forest skeleton) {
    return new WriteOptions(format, communities, skeleton, attributes, edits);
  }

  /**
   * Gives the vertices in GraphML these attributes, as text. One whose name fedit writes itself,
   * such as {@code community}, gets the prefix {@code input_}.
   */
  public WriteOptions withAttributes(VertexAttributes attributes) {
    return new WriteOptions(format, communities, skeleton, attributes, edits);
  }

  /**
   * Names the edits that led to the graph. GraphML then also holds the deleted edges, and each edge
   * has the attribute "edit": kept, inserted or deleted. Reading leaves the deleted ones out.
   */
  public WriteOptions withEdits(Edits edits) {
    return new WriteOptions(format, communities, skeleton, attributes, edits);
  }

  /**
   * Returns the format in which a file of this name is written: the one that is set, or else that
   * of the ending; an edge list for .txt, and TSV where there is no ending.
   *
   * @throws GraphFileException if the ending is unknown or the format cannot be written
   */
  public GraphFormat formatOf(String fileName) {
    String ending = FileNames.ending(fileName);
    GraphFormat chosen = format != null ? format : GraphFormat.ofFileName(fileName).orElse(null);
    if (chosen == null && (ending.isEmpty() || ending.equals("txt"))) {
      return ending.isEmpty() ? GraphFormat.TSV : GraphFormat.EDGE_LIST;
    }
    if (chosen == null || !chosen.isWritable()) {
      StringBuilder reason = new StringBuilder("cannot write a graph as ");
      reason.append(chosen == null ? "." + ending : chosen.id()).append("; use one of");
      for (GraphFormat other : GraphFormat.values()) {
        reason.append(other.isWritable() ? " ." + other.endings().get(0) : "");
      }
      throw new GraphFileException(fileName, 0, reason.toString(), null);
    }
    return chosen;
  }

  AttributedWriters.Annotations annotations(Labels labels) {
    if (communities != null) {
      SolutionFiles.checkSize(communities.vertexCount(), labels);
    }
    if (skeleton != null) {
      SolutionFiles.checkSize(skeleton.vertexCount(), labels);
    }
    if (attributes != null) {
      SolutionFiles.checkSize(attributes.vertexCount(), labels);
    }
    if (edits != null) {
      SolutionFiles.checkSize(edits.graph().vertexCount(), labels);
    }
    return new AttributedWriters.Annotations(communities, skeleton, attributes, edits);
  }
}
