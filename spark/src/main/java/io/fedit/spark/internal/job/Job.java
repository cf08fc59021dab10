package io.fedit.spark.internal.job;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.editing.EditMode;
import io.fedit.editing.Editors;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.listing.Pattern;
import io.fedit.spark.SparkEditor;
import io.fedit.spark.SparkResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads pairs, edits them and writes the tables. */
@Command(
    name = "spark/submit",
    description = "Edits a graph on Apache Spark. Flags mean what they mean for 'fedit edit'.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class Job {
  private static final String LOOPBACK = "127.0.0.1";

  enum Only {
    INSERT,
    DELETE
  }

  @Parameters(
      paramLabel = "INPUT",
      description = "Parquet, an edge list or a hit table: a file, a folder or a pattern.")
  String input = "";

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      required = true,
      description = "A new folder for the tables.")
  String out = "";

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "parquet or csv. Default: Parquet for Parquet, and CSV for text.")
  OutputFolder.@Nullable Format to;

  @Option(
      names = "--block-edges",
      paramLabel = "N",
      description = "The most edges that a task edits at once. Default: by the executors' memory.")
  @Nullable Long blockEdges;

  @Option(names = "--json", description = "End with a line of JSON instead of the summary.")
  boolean json;

  @Option(names = "--family", paramLabel = "F", description = "Default: quasi-threshold.")
  @Nullable String family;

  @Option(names = "--pattern", paramLabel = "EDGES", description = "A pattern of your own.")
  List<String> patterns = new ArrayList<>();

  @Option(names = "--only", paramLabel = "KIND", description = "Allow only insert or delete.")
  @Nullable Only only;

  @Option(names = "--editor", paramLabel = "NAME", description = "Default: auto.")
  String editor = "auto";

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set an editor's option.")
  Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For the whole search, without reading and writing; such as 30s or 2h.")
  @Nullable Duration timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "The cores of a local Spark.")
  @Nullable Integer threads;

  @Mixin InputFlags flags = new InputFlags();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Returns the last line to print, once Spark has stopped. */
  String run() throws IOException {
    long start = System.nanoTime();
    SparkEditor search = search();
    ReadOptions reading = flags.options().withNotes(Job::note);
    try (SparkSession session = SparkSession.builder().config(configuration()).getOrCreate();
        OutputFolder folder = new OutputFolder(session, out, flags.guardsFormulas())) {
      PairFiles files = PairFiles.open(session, input, ReadSettings.of(reading));
      MergeRule ofHits = files.layout().merge();
      SparkResult result =
          search
              .withCosts(ofHits == null ? reading : reading.withMerge(ofHits))
              .edit(files.described());
      Duration readTime = Duration.ofNanos(System.nanoTime() - start).minus(result.elapsed());
      OutputFolder.Format like =
          files.isParquet() ? OutputFolder.Format.PARQUET : OutputFolder.Format.CSV;
      try (result) {
        folder.write(result, Objects.requireNonNullElse(to, like));
      }
      return json ? json(result, readTime).toString() : summary(result);
    }
  }

  private SparkEditor search() {
    SparkEditor search =
        SparkEditor.defaults()
            .withFamily(family())
            .withEditor(editor)
            .withSeed(seed)
            .withNotes(Job::note);
    for (Map.Entry<String, String> option : options.entrySet()) {
      search = search.withOption(option.getKey(), option.getValue());
    }
    if (only != null) {
      search = search.withMode(only == Only.INSERT ? EditMode.INSERT_ONLY : EditMode.DELETE_ONLY);
    }
    search = timeLimit == null ? search : search.withTimeLimit(timeLimit);
    return blockEdges == null ? search : search.withBlockEdges(blockEdges);
  }

  private String family() {
    if (patterns.isEmpty()) {
      return Objects.requireNonNullElse(family, "quasi-threshold");
    }
    List<String> all = new ArrayList<>();
    if (family != null) {
      Editors.discover().family(family).patterns().stream().map(Pattern::name).forEach(all::add);
    }
    all.addAll(patterns);
    return String.join(",", all);
  }

  /** A local Spark listens only on the loopback address, and has no web UI. */
  private SparkConf configuration() {
    SparkConf conf = new SparkConf().setIfMissing("spark.master", "local[*]").setAppName("fedit");
    if (!conf.get("spark.master").startsWith("local")) {
      if (threads != null) {
        throw new IllegalArgumentException("--threads is for a local Spark; set spark.task.cpus");
      }
      return conf;
    }
    if (threads != null && threads < 1) {
      throw new IllegalArgumentException("--threads must be at least 1, not " + threads);
    }
    return (threads == null ? conf : conf.setMaster("local[" + threads + "]"))
        .set("spark.driver.bindAddress", LOOPBACK)
        .set("spark.driver.host", LOOPBACK)
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.sql.shuffle.partitions", "16")
        // Lets Spark join small partitions in the tables that GraphFrames caches.
        .setIfMissing("spark.sql.optimizer.canChangeCachedPlanOutputPartitioning", "true");
  }

  private Json json(SparkResult result, Duration reading) {
    return new Json()
        .put("vertices", result.vertexCount())
        .put("edges", result.edgeCount())
        .put("family", family())
        .put("editor", editor)
        .put("seed", seed)
        .put("status", status(result))
        .put("cost", result.cost())
        .put("lowerBound", result.lowerBound())
        .put("insertions", result.insertions())
        .put("deletions", result.deletions())
        .put("communities", result.communityCount())
        .put(
            "seconds",
            new Json().put("read", seconds(reading)).put("solve", seconds(result.elapsed())))
        .put("statistics", Map.of());
  }

  private static String summary(SparkResult result) {
    return (status(result) + ": cost " + result.cost().toPlainString())
        + (", at least " + result.lowerBound().toPlainString())
        + ("; " + result.insertions() + " inserted, " + result.deletions() + " deleted; ")
        + ("communities: " + result.communityCount());
  }

  private static String status(SparkResult result) {
    return result.status().name().toLowerCase(Locale.ROOT);
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3);
  }

  private static void note(String text) {
    System.err.println("note: " + text);
  }
}
