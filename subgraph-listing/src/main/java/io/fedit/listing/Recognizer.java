package io.fedit.listing;

import io.fedit.graph.Graph;

/**
 * Decides whether a graph is free of a family, faster than a search for its patterns would. {@link
 * Subgraphs#find} derives a witness from a few dozen such answers. Implementations are thread-safe.
 */
@FunctionalInterface
public interface Recognizer {
  boolean isFree(Graph graph);
}
