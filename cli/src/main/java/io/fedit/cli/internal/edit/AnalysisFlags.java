package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.NameTemplate;
import io.fedit.cli.internal.report.Annotations;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that says what else is known of the vertices, and what to find out about a result. */
public final class AnalysisFlags {
  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "Compare the communities with known groups, from a table: vertex, group.")
  @Nullable Path truth;

  @Option(
      names = "--attributes",
      paramLabel = "FILE",
      description = "A table with a row for each vertex, for the report, the figure and GraphML.")
  @Nullable Path attributes;

  @Option(
      names = "--stability",
      paramLabel = "RUNS",
      description =
          "Search this many more times, and say how firmly each vertex keeps its community and its"
              + " ancestors.")
  @Nullable Integer stabilityRuns;

  void check() {
    if (stabilityRuns != null && stabilityRuns < 1) {
      throw new CommandException("--stability needs at least 1 run, not " + stabilityRuns);
    }
  }

  /** Reads the tables that belong to an input, whose own file may have attributes too. */
  Annotations read(
      Path input,
      Labels labels,
      @Nullable VertexAttributes embedded,
      InputFlags reading,
      Terminal terminal) {
    VertexAttributes all = embedded;
    List<String> requested = List.of();
    if (attributes != null) {
      VertexAttributes table =
          table(NameTemplate.fill(attributes, input), labels, reading, terminal);
      requested = table.names();
      all = embedded == null ? table : embedded.with(table);
    }
    if (truth == null) {
      return new Annotations(all, requested, null);
    }
    Path file = NameTemplate.fill(truth, input);
    return new Annotations(
        all, requested, groups(table(file, labels, reading, terminal), file, terminal));
  }

  private static VertexAttributes table(
      Path file, Labels labels, InputFlags reading, Terminal terminal) {
    ReadOptions options = reading.options().withNotes(terminal::note);
    return Terminal.isStandard(file)
        ? GraphFiles.readAttributes(terminal.in(), Terminal.nameOf(file), labels, options)
        : GraphFiles.readAttributes(file, labels, options);
  }

  /** Takes the first column of values, in which R's NA is no group. */
  private static IntFunction<@Nullable String> groups(
      VertexAttributes table, Path file, Terminal terminal) {
    String name = Terminal.nameOf(file);
    String column = table.names().isEmpty() ? null : table.names().get(0);
    IntFunction<@Nullable String> groups =
        v ->
            column == null
                ? null
                : table.value(column, v).filter(it -> !it.equals("NA")).orElse(null);
    if (IntStream.range(0, table.vertexCount()).allMatch(v -> groups.apply(v) == null)) {
      throw new CommandException(
          name + ": no vertex of the graph has a group in the second column");
    }
    if (table.names().size() > 1) {
      terminal.note(name + ": --truth takes the groups from the second column, '" + column + "'");
    }
    return groups;
  }
}
