package io.fedit.cli.internal.report;

import com.google.common.base.Suppliers;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.editing.Progress;
import io.fedit.editing.Result;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The result for one input and how it came about. What takes a pass is computed at most once. */
public final class Outcome {
  private final String name;
  private final SearchFlags search;
  private final Result result;
  private final Duration readTime;
  private final List<Progress> history;
  private final Supplier<Partition> communities;
  private final Supplier<Optional<Forest>> skeleton;
  private final int insertions;

  public Outcome(
      String name, SearchFlags search, Result result, Duration readTime, List<Progress> history) {
    this.name = name;
    this.search = search;
    this.result = result;
    this.readTime = readTime;
    this.history = history;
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
    return json.put("statistics", result.statistics());
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 1000, 6);
  }
}
