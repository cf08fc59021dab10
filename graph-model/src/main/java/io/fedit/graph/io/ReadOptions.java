package io.fedit.graph.io;

import io.fedit.graph.io.internal.text.ReadSettings;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to read a file and turn its weights into costs. Immutable: each {@code with} method returns a
 * copy, and throws {@link IllegalArgumentException} for a value that makes no sense.
 *
 * <p>By default a similarity matrix, or a file with a negative weight, holds similarities: {@code s
 * >= 0} is an edge, and editing the pair costs {@code |s|}. Other weights are ignored, with a note.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(new ReadSettings());
  private static final long MAX_SCALE = 1_000_000_000_000L;

  static {
    ReadSettings.openWith(ReadOptions::settings);
  }

  private final ReadSettings values;

  private ReadOptions(ReadSettings values) {
    this.values = values;
  }

  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Overrules the format that the ending and the content suggest. */
  public ReadOptions withFormat(GraphFormat format) {
    return with(copy -> copy.format = format);
  }

  /** Makes deleting an edge cost its weight even if no weight is negative. */
  public ReadOptions withWeighted() {
    return with(copy -> copy.weights = ReadSettings.Weights.WEIGHTED);
  }

  /** Lets weights decide only what is an edge. */
  public ReadOptions withUnweighted() {
    return with(copy -> copy.weights = ReadSettings.Weights.UNWEIGHTED);
  }

  /** Takes weights as scores, which this one divides into edges and non-edges. */
  public ReadOptions withThreshold(BigDecimal threshold) {
    checkRange("the threshold", threshold);
    return with(copy -> copy.threshold = threshold);
  }

  /**
   * Says what the weights measure. By default the name or place of their column tells, and else
   * they are similarities. Distances and e-values need a threshold.
   */
  public ReadOptions withScores(ScoreKind kind) {
    return with(copy -> copy.scores = kind);
  }

  /**
   * Sets the score of a pair that is not listed, from which the cost of inserting it follows. By
   * default it is 1 for e-values and 0 for a hit table's bit scores. Replaces {@link
   * #withInsertCost}.
   */
  public ReadOptions withMissing(BigDecimal score) {
    checkRange("the missing score", score);
    return with(
        copy -> {
          copy.missing = score;
          copy.insertCost = null;
        });
  }

  /**
   * Sets the cost of inserting a pair that has no weight. By default it follows from the missing
   * score, or else is 1. Replaces {@link #withMissing}.
   */
  public ReadOptions withInsertCost(BigDecimal cost) {
    checkCost(cost);
    return with(
        copy -> {
          copy.insertCost = cost;
          copy.missing = null;
        });
  }

  /** Sets the cost of deleting an edge that has no weight; by default 1. */
  public ReadOptions withDeleteCost(BigDecimal cost) {
    checkCost(cost);
    return with(copy -> copy.deleteCost = cost);
  }

  /** Rounds costs up to multiples of {@code 1 / scale}. By default they keep 6 decimals. */
  public ReadOptions withCostScale(long scale) {
    if (scale < 1 || scale > MAX_SCALE) {
      throw new IllegalArgumentException(
          "the cost scale must be from 1 to " + MAX_SCALE + ", not " + scale);
    }
    return with(copy -> copy.costScale = scale);
  }

  /**
   * Merges the weights of a repeated pair. By default hits and e-values take the best, and other
   * weights that differ are an error.
   */
  public ReadOptions withMerge(MergeRule rule) {
    return with(copy -> copy.merge = rule);
  }

  /**
   * Chooses an edge list's columns: source, target and, if there is a third, weight. Each is a name
   * from the header, in any letter case, or a position from 1.
   */
  public ReadOptions withColumns(List<String> columns) {
    if (columns.size() < 2 || columns.size() > 3) {
      throw new IllegalArgumentException(
          "give two or three columns (source, target, weight), not " + columns.size());
    }
    return with(copy -> copy.columns = List.copyOf(columns));
  }

  /** Says whether the first row of an edge list names its columns. By default the rows decide. */
  public ReadOptions withHeader(boolean present) {
    return with(copy -> copy.header = present);
  }

  /**
   * Sets what separates the fields of a table: a tab, ASCII punctuation, or a space, which stands
   * for any run of spaces and tabs. By default the rows decide.
   */
  public ReadOptions withSeparator(char separator) {
    boolean printable = separator >= ' ' && separator <= '~';
    if (separator != '\t'
        && (!printable || separator == '"' || Character.isLetterOrDigit(separator))) {
      throw new IllegalArgumentException(
          "the separator must be a tab, a space or ASCII punctuation other than a quote");
    }
    return with(copy -> copy.separator = (byte) separator);
  }

  /** Sets the encoding. By default it is UTF-8, UTF-16 or, failing those, Windows-1252. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /** Sends one-line remarks, such as the number of dropped loops, to a consumer. */
  public ReadOptions withNotes(Consumer<String> notes) {
    return with(copy -> copy.notes = notes);
  }

  /** Lets so many threads read a large file; by default one. The result is the same. */
  public ReadOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    ReadSettings copy = values.copy();
    change.accept(copy);
    return new ReadOptions(copy);
  }

  private static void checkCost(BigDecimal cost) {
    if (cost.signum() < 0) {
      throw new IllegalArgumentException("a cost must not be negative: " + cost);
    }
    checkRange("the cost", cost);
  }

  private static void checkRange(String what, BigDecimal value) {
    if (Math.abs((long) value.precision() - value.scale()) > 300) {
      throw new IllegalArgumentException(what + " is out of range: " + value);
    }
  }

  ReadSettings settings() {
    return values;
  }
}
