package io.fedit.graph.io;

import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.internal.pairs.CostRules;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/**
 * A file that has been read once, and gives instances at any threshold without being read again.
 * Get one from {@link GraphFiles#load}. It holds the file's weights, so drop it when the instance
 * is all that is needed. Weights that make no instance are a {@link GraphFileException} from the
 * method that needs them. Thread-safe.
 */
public final class GraphFile {
  private final GraphFormat format;
  private final Labels labels;
  private final VertexAttributes attributes;
  private final ReadOptions options;
  private final CostRules rules;

  GraphFile(GraphFormat format, ParsedGraph parsed, Source source, ReadOptions options) {
    this.format = format;
    this.labels = parsed.labels();
    this.attributes =
        Objects.requireNonNullElse(parsed.attributes(), VertexAttributes.none(labels.size()));
    this.options = options;
    this.rules = new CostRules(parsed, source);
  }

  /** Returns the format in which it was read. */
  public GraphFormat format() {
    return format;
  }

  /** Returns the labels, which all its instances share. */
  public Labels labels() {
    return labels;
  }

  /** Returns what GraphML, GEXF or GML says about the vertices, other than their labels. */
  public VertexAttributes attributes() {
    return attributes;
  }

  /** Returns whether pairs have weights, so that a threshold can apply. */
  public boolean isScored() {
    return scoreKind().isPresent();
  }

  /**
   * Returns how a threshold takes the weights, if there are any. In a hit table that is settled on
   * loading: by the options' kind of score or threshold and, with neither, it is the e-value.
   */
  public synchronized Optional<ScoreKind> scoreKind() {
    return Optional.ofNullable(rules.kind());
  }

  /** Returns a new array with the merged score of each pair that has one, ascending. */
  public synchronized double[] scores() {
    return rules.scores();
  }

  /** Builds the instance that {@link GraphFiles#read} gives with the same options. */
  public Instance instance() {
    return instance(options);
  }

  /** Builds the instance for another threshold, in time nearly linear in the pairs. */
  public Instance instanceAt(BigDecimal threshold) {
    return instance(options.withThreshold(threshold));
  }

  /** Builds the instance in which inserting a pair that has no weight costs this much. */
  public Instance instanceWithInsertCost(BigDecimal cost) {
    return instance(options.withInsertCost(cost));
  }

  /** Builds the instance for both another threshold and another cost of inserting. */
  public Instance instanceAt(BigDecimal threshold, BigDecimal insertCost) {
    return instance(options.withThreshold(threshold).withInsertCost(insertCost));
  }

  private synchronized Instance instance(ReadOptions changed) {
    return rules.instance(changed.settings());
  }
}
