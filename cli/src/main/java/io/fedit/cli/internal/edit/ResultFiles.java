package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.report.Figure;
import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.report.Report;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Forest;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.Newick;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.graph.io.TableWriter;
import io.fedit.graph.io.WriteOptions;
import io.fedit.listing.Families;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checked outputs of one input of {@code edit}. */
public final class ResultFiles {
  /** In the order of writing: the edits come first, as all else can be made from them. */
  enum Kind {
    EDITS,
    COMMUNITIES,
    SKELETON,
    TREE,
    GRAPH,
    REPORT,
    FIGURE,
    /** Streamed during the search, whether or not that finds a solution. */
    CERTIFICATE,
    /** Written during the search, and so not one of the results. */
    CHECKPOINT;

    String flag() {
      return "--" + name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Kind, OutputTarget> destinations = new EnumMap<>(Kind.class);
  private final @Nullable OutputTarget checkpoint;
  private final boolean rewritesStart;
  private final boolean marksEdits;

  ResultFiles(Map<Kind, OutputTarget> outputs, boolean rewritesStart, boolean marksEdits) {
    destinations.putAll(outputs);
    this.checkpoint = destinations.remove(Kind.CHECKPOINT);
    this.rewritesStart = rewritesStart;
    this.marksEdits = marksEdits;
  }

  Optional<Path> checkpoint() {
    return Optional.ofNullable(checkpoint).map(target -> Path.of(target.name()));
  }

  /** Returns whether {@code --start} names one of these files. */
  boolean rewritesStart() {
    return rewritesStart;
  }

  Optional<OutputTarget> of(Kind kind) {
    return Optional.ofNullable(destinations.get(kind));
  }

  public List<String> names() {
    return destinations.values().stream().map(OutputTarget::name).toList();
  }

  /** Returns whether an output has room for attributes of the vertices. */
  boolean showsAttributes() {
    return destinations.containsKey(Kind.GRAPH) || destinations.containsKey(Kind.REPORT);
  }

  /** Returns the outputs that can be written without a solution. */
  ResultFiles needingNoSolution() {
    Map<Kind, OutputTarget> kept = new EnumMap<>(destinations);
    kept.keySet().retainAll(Set.of(Kind.REPORT, Kind.CERTIFICATE));
    return new ResultFiles(kept, false, false);
  }

  public boolean usesStandardOutput() {
    return destinations.values().stream().anyMatch(OutputTarget::isStandardOutput);
  }

  /** Prints text for a person, on standard error if a file has taken standard output. */
  public void printBeside(List<String> lines, Terminal terminal) {
    lines.forEach(usesStandardOutput() ? terminal::printError : terminal.out()::println);
  }

  /**
   * Writes all but the certificate and the edits of a listing, which are streamed. One failure does
   * not cost the other files: the failures are returned.
   */
  List<RuntimeException> write(Outcome outcome) {
    List<RuntimeException> failures = new ArrayList<>();
    List<Map.Entry<Kind, OutputTarget>> entries = new ArrayList<>(destinations.entrySet());
    // A pipe may block, so the files go first.
    entries.sort(Comparator.comparing(entry -> entry.getValue().isStandardOutput()));
    for (Map.Entry<Kind, OutputTarget> entry : entries) {
      try {
        boolean listed = entry.getKey() == Kind.EDITS && outcome.result().problem().isListing();
        if (!listed && entry.getKey() != Kind.CERTIFICATE) {
          entry.getValue().write(out -> write(entry.getKey(), outcome, out));
        }
      } catch (RuntimeException e) {
        failures.add(e);
      }
    }
    return failures;
  }

  private void write(Kind kind, Outcome outcome, Output out) {
    Labels labels = outcome.result().problem().graph().labels();
    switch (kind) {
      case EDITS -> SolutionFiles.writeEdits(outcome.result().edits(), out);
      case COMMUNITIES -> writeCommunities(outcome, labels, out);
      case SKELETON -> writeSkeleton(outcome, labels, out);
      case TREE -> writeTree(outcome, labels, out);
      case GRAPH -> writeGraph(outcome, out);
      case REPORT -> out.append(Report.html(outcome));
      case FIGURE -> out.append(Figure.svg(outcome));
      case CERTIFICATE, CHECKPOINT ->
          throw new IllegalArgumentException(kind + " is written during the search");
    }
  }

  private static void writeCommunities(Outcome outcome, Labels labels, Output out) {
    Partition communities = outcome.communities();
    Stability stability = outcome.findings().stability();
    if (stability == null) {
      SolutionFiles.writeCommunities(communities, labels, out);
      return;
    }
    TableWriter table = TableWriter.start(out, "vertex", "community", "stability");
    for (int v = 0; v < labels.size(); v++) {
      table.cell(labels.get(v)).cell(communities.partOf(v));
      table.cell(Words.share(stability.ofCommunity(v))).endRow();
    }
  }

  private static void writeSkeleton(Outcome outcome, Labels labels, Output out) {
    Forest skeleton = outcome.skeleton().orElseThrow();
    Stability stability = outcome.findings().stability();
    if (stability == null) {
      SolutionFiles.writeSkeleton(skeleton, labels, out);
      return;
    }
    TableWriter table = TableWriter.start(out, "vertex", "parent", "depth", "stability");
    for (int v = 0; v < labels.size(); v++) {
      table.cell(labels.get(v)).cell(skeleton.depth(v) == 0 ? "" : labels.get(skeleton.parent(v)));
      table.cell(skeleton.depth(v)).cell(Words.share(stability.ofAncestors(v))).endRow();
    }
  }

  /** The family decides, so that the kind of tree does not change from one input to the next. */
  private static void writeTree(Outcome outcome, Labels labels, Output out) {
    if (outcome.result().problem().family().implies(Families.quasiThreshold())) {
      Newick.write(outcome.skeleton().orElseThrow(), labels, out);
    } else {
      Newick.write(outcome.result().cotree().orElseThrow(), labels, out);
    }
  }

  private void writeGraph(Outcome outcome, Output out) {
    WriteOptions options = WriteOptions.defaults();
    GraphFormat format = options.formatOf(out.name());
    if (format == GraphFormat.GRAPHML || format == GraphFormat.DOT) {
      options = options.withCommunities(outcome.communities());
      options = outcome.skeleton().map(options::withSkeleton).orElse(options);
    }
    if (format == GraphFormat.GRAPHML) {
      options = options.withAttributes(attributes(outcome));
      options = marksEdits ? options.withEdits(outcome.result().edits()) : options;
    }
    GraphFiles.write(Instance.of(outcome.result().editedGraph()), out, options);
  }

  private static VertexAttributes attributes(Outcome outcome) {
    int vertexCount = outcome.communities().vertexCount();
    VertexAttributes.Builder measured = VertexAttributes.builder(vertexCount);
    Stability stability = outcome.findings().stability();
    for (int v = 0; stability != null && v < vertexCount; v++) {
      measured.set("community_stability", v, Words.share(stability.ofCommunity(v)).toString());
      if (stability.hasAncestors()) {
        measured.set("ancestor_stability", v, Words.share(stability.ofAncestors(v)).toString());
      }
    }
    VertexAttributes given = outcome.findings().annotations().attributes();
    return given == null ? measured.build() : given.with(measured.build());
  }
}
