package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.report.Report;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.graph.io.WriteOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The checked outputs of one input of {@code edit}. */
public final class ResultFiles {
  /** In the order of writing: the edits come first, as all else can be made from them. */
  enum Kind {
    EDITS,
    COMMUNITIES,
    SKELETON,
    GRAPH,
    REPORT;

    String flag() {
      return "--" + name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Kind, OutputTarget> destinations;

  ResultFiles(Map<Kind, OutputTarget> destinations) {
    this.destinations = destinations;
  }

  Optional<OutputTarget> of(Kind kind) {
    return Optional.ofNullable(destinations.get(kind));
  }

  public List<String> names() {
    return destinations.values().stream().map(OutputTarget::name).toList();
  }

  /** Returns the outputs that can be written without a solution. */
  ResultFiles reportOnly() {
    return new ResultFiles(of(Kind.REPORT).map(to -> Map.of(Kind.REPORT, to)).orElse(Map.of()));
  }

  public boolean usesStandardOutput() {
    return destinations.values().stream().anyMatch(OutputTarget::isStandardOutput);
  }

  /**
   * Writes all but the edits of a listing, which are streamed. One failure does not cost the other
   * files: the failures are returned.
   */
  List<RuntimeException> write(Outcome outcome) {
    List<RuntimeException> failures = new ArrayList<>();
    List<Map.Entry<Kind, OutputTarget>> entries = new ArrayList<>(destinations.entrySet());
    // A pipe may block, so the files go first.
    entries.sort(Comparator.comparing(entry -> entry.getValue().isStandardOutput()));
    for (Map.Entry<Kind, OutputTarget> entry : entries) {
      try {
        if (entry.getKey() != Kind.EDITS || !outcome.result().problem().isListing()) {
          entry.getValue().write(out -> write(entry.getKey(), outcome, out));
        }
      } catch (RuntimeException e) {
        failures.add(e);
      }
    }
    return failures;
  }

  private static void write(Kind kind, Outcome outcome, Output out) {
    Labels labels = outcome.result().problem().graph().labels();
    switch (kind) {
      case EDITS -> SolutionFiles.writeEdits(outcome.result().edits(), out);
      case COMMUNITIES -> SolutionFiles.writeCommunities(outcome.communities(), labels, out);
      case SKELETON -> SolutionFiles.writeSkeleton(outcome.skeleton().orElseThrow(), labels, out);
      case GRAPH -> writeGraph(outcome, out);
      case REPORT -> out.append(Report.html(outcome));
    }
  }

  private static void writeGraph(Outcome outcome, Output out) {
    WriteOptions options = WriteOptions.defaults();
    GraphFormat format = options.formatOf(out.name());
    if (format == GraphFormat.GRAPHML || format == GraphFormat.DOT) {
      options = options.withCommunities(outcome.communities());
      options = outcome.skeleton().map(options::withSkeleton).orElse(options);
    }
    GraphFiles.write(Instance.of(outcome.result().editedGraph()), out, options);
  }
}
