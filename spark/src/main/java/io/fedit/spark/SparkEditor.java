package io.fedit.spark;

import io.fedit.editing.ConfigurationException;
import io.fedit.editing.EditMode;
import io.fedit.graph.io.ReadOptions;
import io.fedit.spark.internal.Cluster;
import io.fedit.spark.internal.Refusal;
import io.fedit.spark.internal.Scratch;
import io.fedit.spark.internal.Settings;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.editing.LocalEditor;
import io.fedit.spark.internal.editing.Plan;
import io.fedit.spark.internal.input.PairRows;
import io.fedit.spark.internal.input.StoredGraph;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Edits a graph that lies in a DataFrame. Components that fit into one task are edited whole, and
 * larger ones in rounds of blocks. Immutable and thread-safe: each {@code with} method returns a
 * new editor.
 *
 * <pre>{@code
 * try (SparkResult result = SparkEditor.defaults().withFamily("cluster").edit(pairs)) {
 *   result.communities().write().parquet("communities");
 * }
 * }</pre>
 */
public final class SparkEditor {

  private final Settings settings;
  private final ReadOptions costs;
  private final Consumer<String> notes;

  private SparkEditor(Settings settings, ReadOptions costs, Consumer<String> notes) {
    this.settings = settings;
    this.costs = costs;
    this.notes = notes;
  }

  /** Returns the editor for quasi-threshold editing by {@code auto}, with no time limit. */
  public static SparkEditor defaults() {
    return new SparkEditor(new Settings(), ReadOptions.defaults(), note -> {});
  }

  /** Takes a family's name, or patterns joined by commas. Every pattern has to be connected. */
  public SparkEditor withFamily(String family) {
    return with(copy -> copy.family = family);
  }

  /** Names an editor that is installed on the driver and on the executors. */
  public SparkEditor withEditor(String name) {
    return with(copy -> copy.editor = name);
  }

  /** Sets an option of any installed editor. */
  public SparkEditor withOption(String key, String value) {
    Map<String, String> more = new HashMap<>(settings.options);
    more.put(key, value);
    return with(copy -> copy.options = Map.copyOf(more));
  }

  /** Allows only one kind of edit. Without deletions, every component has to fit into a block. */
  public SparkEditor withMode(EditMode mode) {
    return with(copy -> copy.mode = mode);
  }

  public SparkEditor withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Limits the time of the whole search, which starts once the components are known. Finding a
   * first solution cannot be cut short.
   */
  public SparkEditor withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new ConfigurationException("the time limit must not be negative: " + limit);
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Sets how many edges a task edits at once; a non-edge with a score counts as one. By default
   * this follows from the executors' memory.
   */
  public SparkEditor withBlockEdges(long edges) {
    if (edges < 1) {
      throw new ConfigurationException("a block needs at least one edge, not " + edges);
    }
    return with(copy -> copy.blockEdges = edges);
  }

  /**
   * Sets how scores become edges and costs, as for a file. What the options say about formats,
   * columns and notes is not used.
   */
  public SparkEditor withCosts(ReadOptions options) {
    return new SparkEditor(settings, options, notes);
  }

  /** Receives, on the calling thread, a line after each round, and doubts about the scores. */
  public SparkEditor withNotes(Consumer<String> receiver) {
    return new SparkEditor(settings, costs, receiver);
  }

  /**
   * Edits the graph, and blocks until the result is saved in Spark's checkpoint folder. On a
   * cluster, that folder has to be set.
   *
   * @param pairs the columns {@code source}, {@code target} and perhaps {@code score}. They are
   *     read twice, and have to be the same both times. A vertex paired with itself is just a
   *     vertex
   * @throws ConfigurationException if the settings do not fit each other or the columns
   * @throws IllegalArgumentException for a bad row, which the message shows
   */
  public SparkResult edit(Dataset<Row> pairs) {
    // Both refuse bad settings before any work is done.
    boolean hasSkeleton = new LocalEditor(settings).givesSkeleton();
    PairRows rows = PairRows.of(pairs, costs, notes);

    Scratch scratch = new Scratch(pairs.sparkSession());
    try {
      Cluster cluster = Cluster.of(pairs.sparkSession());
      StoredGraph graph = StoredGraph.of(rows, cluster, scratch);
      long start = System.nanoTime();
      JavaRDD<Shard> solved =
          new Plan(settings, graph.costs(), cluster, scratch, notes).edit(graph.shards());
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      return new SparkResult(solved, graph, hasSkeleton, elapsed, scratch);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      scratch.close();
      Optional<ConfigurationException> misfit = Refusal.behind(e, ConfigurationException.class);
      if (misfit.isPresent()) {
        throw misfit.get();
      }
      Optional<Refusal> refusal = Refusal.behind(e, Refusal.class);
      if (refusal.isPresent()) {
        throw new IllegalArgumentException(refusal.get().getMessage(), e);
      }
      throw e;
    }
  }

  private SparkEditor with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new SparkEditor(copy, costs, notes);
  }
}
