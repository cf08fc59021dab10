package io.fedit.cli.internal.report;

import com.google.common.base.Suppliers;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Progress;
import io.fedit.editing.Result;
import io.fedit.editing.analysis.Agreement;
import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The result for one input and how it came about. Not thread-safe. */
public final class Outcome {
  private final String name;
  private final SearchFlags search;
  private final Result result;
  private final Duration readTime;
  private final List<Progress> history;
  private final Supplier<Partition> communities;
  private final Supplier<Optional<Forest>> skeleton;
  private final int insertions;
  private final Findings findings;
  private @Nullable Scene scene;

  public Outcome(
      String name,
      SearchFlags search,
      Result result,
      Duration readTime,
      List<Progress> history,
      Findings findings) {
    this.name = name;
    this.search = search;
    this.result = result;
    this.readTime = readTime;
    this.history = history;
    this.findings = findings;
    this.communities = Suppliers.memoize(result::communities);
    this.skeleton = Suppliers.memoize(result::skeleton);
    this.insertions = result.hasSolution() ? result.edits().insertions() : 0;
  }

  /** Returns the input's name. */
  String name() {
    return name;
  }

  SearchFlags search() {
    return search;
  }

  public Result result() {
    return result;
  }

  Duration readTime() {
    return readTime;
  }

  /** Returns cost and bound over time, thinned if there were very many steps. */
  List<Progress> history() {
    return history;
  }

  public Partition communities() {
    return communities.get();
  }

  public Optional<Forest> skeleton() {
    return skeleton.get();
  }

  public Findings findings() {
    return findings;
  }

  /** Compares with the known groups, if there are any and a solution. */
  Optional<Agreement> agreement() {
    IntFunction<@Nullable String> truth = findings.annotations().truth();
    return truth != null && result.hasSolution()
        ? Optional.of(Agreement.of(communities(), truth))
        : Optional.empty();
  }

  Scene scene() {
    if (scene == null) {
      scene = Scene.of(this);
    }
    return scene;
  }

  /** Returns (cost - bound) / cost as a percentage: the one meaning of "gap" everywhere. */
  String gap() {
    BigDecimal open = result.cost().subtract(result.lowerBound());
    return open.signum() == 0 ? "0%" : Words.percent(open, result.cost());
  }

  /** Returns the mean over all vertices. */
  double mean(IntToDoubleFunction measure) {
    int vertexCount = result.problem().graph().vertexCount();
    return IntStream.range(0, vertexCount).mapToDouble(measure).average().orElse(1);
  }

  int insertions() {
    return insertions;
  }

  int deletions() {
    return result.edits().size() - insertions;
  }

  public ExitStatus exitStatus() {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitStatus.DONE;
      case INFEASIBLE -> ExitStatus.NO;
      case UNKNOWN -> ExitStatus.EXHAUSTED;
    };
  }

  public Json json() {
    Graph graph = result.problem().graph();
    boolean solved = result.hasSolution();
    Json json =
        new Json()
            .put("vertices", graph.vertexCount())
            .put("edges", graph.edgeCount())
            .put("family", result.problem().family().name())
            .put("editor", search.editor)
            .put("seed", search.seed)
            .put("status", result.status().name().toLowerCase(Locale.ROOT))
            .put("cost", solved ? result.cost() : null)
            .put("lowerBound", result.lowerBound())
            .put("insertions", solved ? insertions : null)
            .put("deletions", solved ? deletions() : null)
            .put("communities", solved ? communities().count() : null)
            .put(
                "seconds",
                new Json().put("read", seconds(readTime)).put("solve", seconds(result.elapsed())));
    if (result.problem().isListing()) {
      json.put("solutions", result.solutionCount()).put("complete", result.isComplete());
    }
    addFindings(json);
    return json.put("statistics", result.statistics());
  }

  private void addFindings(Json json) {
    if (findings.annotations().truth() != null) {
      Optional<Agreement> agreement = agreement();
      json.put("ari", agreement.map(it -> measure(it.adjustedRandIndex())).orElse(null))
          .put("nmi", agreement.map(it -> measure(it.normalizedMutualInformation())).orElse(null))
          .put("fMeasure", agreement.map(it -> measure(it.fMeasure())).orElse(null));
    }
    Stability stability = findings.stability();
    if (stability != null) {
      json.put(
          "stability",
          new Json()
              .put("runs", stability.runs())
              .put("community", measure(mean(stability::ofCommunity)))
              .put(
                  "ancestors",
                  stability.hasAncestors() ? measure(mean(stability::ofAncestors)) : null));
    }
    Edits shared = findings.sharedEdits();
    if (shared != null) {
      json.put(
          "sharedEdits", IntStream.range(0, shared.size()).mapToObj(i -> edit(shared, i)).toList());
    }
  }

  private static Json edit(Edits edits, int index) {
    return new Json()
        .put("source", edits.graph().label(edits.source(index)))
        .put("target", edits.graph().label(edits.target(index)))
        .put("action", edits.isInsertion(index) ? "insert" : "delete");
  }

  /** Drops the last digits of a measure, which depend on the order of summing. */
  static BigDecimal measure(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e9), 9).stripTrailingZeros();
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 1000, 6);
  }
}
