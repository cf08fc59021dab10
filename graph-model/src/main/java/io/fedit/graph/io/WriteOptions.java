package io.fedit.graph.io;

import io.fedit.graph.Forest;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.io.internal.format.AttributedWriters;
import io.fedit.graph.io.internal.text.FileNames;
import org.jspecify.annotations.Nullable;

/** How to write a graph, and what to say about its vertices. Immutable. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(null, null, null);

  private final @Nullable GraphFormat format;
  private final @Nullable Partition communities;
  private final @Nullable Forest skeleton;

  private WriteOptions(
      @Nullable GraphFormat format, @Nullable Partition communities, @Nullable Forest skeleton) {
    this.format = format;
    this.communities = communities;
    this.skeleton = skeleton;
  }

  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Overrules the format that the ending stands for. */
  public WriteOptions withFormat(GraphFormat format) {
    return new WriteOptions(format, communities, skeleton);
  }

  /** Gives the vertices in GraphML and DOT the attribute {@code community}. */
  public WriteOptions withCommunities(Partition communities) {
    return new WriteOptions(format, communities, skeleton);
  }

  /** Gives the vertices in GraphML and DOT the attributes {@code parent} and {@code depth}. */
  public WriteOptions withSkeleton(Forest skeleton) {
    return new WriteOptions(format, communities, skeleton);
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

  AttributedWriters.Hierarchy hierarchy(Labels labels) {
    if (communities != null) {
      SolutionFiles.checkSize(communities.vertexCount(), labels);
    }
    if (skeleton != null) {
      SolutionFiles.checkSize(skeleton.vertexCount(), labels);
    }
    return new AttributedWriters.Hierarchy(communities, skeleton);
  }
}
