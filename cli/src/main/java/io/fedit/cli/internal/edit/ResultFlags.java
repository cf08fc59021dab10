package io.fedit.cli.internal.edit;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that names the files {@code edit} writes. */
public final class ResultFlags {
  @Option(
      names = "--edits",
      paramLabel = "OUT",
      description = "Write the edits: source, target, action (.tsv, .csv, or .sol for PACE).")
  @Nullable Path edits;

  @Option(
      names = "--graph",
      paramLabel = "OUT",
      description = "Write the edited graph; .graphml and .dot carry communities and hierarchy.")
  @Nullable Path graph;

  @Option(
      names = "--mark-edits",
      description = "In a --graph in GraphML, keep the deleted edges, and mark each edge's edit.")
  boolean marksEdits;

  @Option(
      names = "--communities",
      paramLabel = "OUT",
      description = "Write the communities: vertex, community (.tsv or .csv).")
  @Nullable Path communities;

  @Option(
      names = "--skeleton",
      paramLabel = "OUT",
      description = "Write the hierarchy: vertex, parent, depth (.tsv or .csv).")
  @Nullable Path skeleton;

  @Option(
      names = "--tree",
      paramLabel = "OUT",
      description = "Write the hierarchy, or a cograph's cotree, in the Newick format (.nwk).")
  @Nullable Path tree;

  @Option(
      names = "--report",
      paramLabel = "OUT",
      description = "Write a page that shows the result: one .html file that works offline.")
  @Nullable Path report;

  @Option(
      names = "--figure",
      paramLabel = "OUT",
      description = "Write a vector picture of the result, for a paper (.svg).")
  @Nullable Path figure;

  Map<ResultFiles.Kind, Path> paths() {
    Map<ResultFiles.Kind, Path> paths = new EnumMap<>(ResultFiles.Kind.class);
    paths.put(ResultFiles.Kind.EDITS, edits);
    paths.put(ResultFiles.Kind.COMMUNITIES, communities);
    paths.put(ResultFiles.Kind.SKELETON, skeleton);
    paths.put(ResultFiles.Kind.TREE, tree);
    paths.put(ResultFiles.Kind.GRAPH, graph);
    paths.put(ResultFiles.Kind.REPORT, report);
    paths.put(ResultFiles.Kind.FIGURE, figure);
    paths.values().removeIf(Objects::isNull);
    return paths;
  }
}
