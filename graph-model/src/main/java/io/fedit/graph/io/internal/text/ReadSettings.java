package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@link ReadOptions}, for the readers to see. They are changed only before the
 * options that hold them are made, which publishes them safely.
 */
public final class ReadSettings implements Cloneable {
  /** What becomes of weights. */
  public enum Weights {
    AUTOMATIC,
    WEIGHTED,
    UNWEIGHTED
  }

  private static @Nullable Function<ReadOptions, ReadSettings> opener;

  public @Nullable GraphFormat format;
  public Weights weights = Weights.AUTOMATIC;
  public @Nullable BigDecimal threshold;
  public @Nullable ScoreKind scores;
  public @Nullable BigDecimal missing;
  public @Nullable BigDecimal insertCost;
  public BigDecimal deleteCost = BigDecimal.ONE;

  /** 0 if no scale is set. */
  public long costScale;

  public @Nullable MergeRule merge;
  public List<String> columns = List.of();
  public @Nullable Boolean header;
  public @Nullable Byte separator;
  public @Nullable Charset encoding;
  public @Nullable Consumer<String> notes;
  public int threads = 1;

  /** Whether to keep what one instance does not need: attributes, and scores for later. */
  public boolean keepsAll;

  /** Lets {@link ReadOptions} show its values to other modules without a public method. */
  public static void openWith(Function<ReadOptions, ReadSettings> getter) {
    opener = getter;
  }

  /** Returns a copy of the options' values. */
  public static ReadSettings of(ReadOptions options) {
    return Objects.requireNonNull(opener).apply(options).copy();
  }

  /** Returns whether an option says that the weights are scores. */
  public boolean asksForScores() {
    return threshold != null || scores != null || missing != null;
  }

  public ReadSettings copy() {
    try {
      return (ReadSettings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
