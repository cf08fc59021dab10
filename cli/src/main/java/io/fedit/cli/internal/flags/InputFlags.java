package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that says how a graph file is read and how its weights become costs. */
public final class InputFlags {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The input's format, from 'fedit formats'. Default: by ending and content.")
  @Nullable GraphFormat format;

  @Option(
      names = "--columns",
      paramLabel = "A,B[,W]",
      description = "An edge list's source, target and weight columns, by name or number from 1.")
  @Nullable String columns;

  @Option(names = "--header", description = "The first row of an edge list names its columns.")
  boolean header;

  @Option(names = "--no-header", description = "The first row of an edge list is an edge.")
  boolean noHeader;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: UTF-8, UTF-16 or Windows-1252, as found.")
  @Nullable Charset encoding;

  @Option(
      names = "--merge",
      paramLabel = "RULE",
      description = "Merge the weights of a repeated pair: min, max, mean or sum.")
  @Nullable MergeRule merge;

  @Option(
      names = "--weighted",
      description = "Deleting an edge costs its weight, even if no weight is negative.")
  boolean weighted;

  @Option(names = "--unweighted", description = "Weights decide only what is an edge.")
  boolean unweighted;

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description =
          "Weights are similarities: a pair is an edge from T up, and costs |weight - T|.")
  @Nullable BigDecimal threshold;

  @Option(
      names = "--insert-cost",
      paramLabel = "X",
      description = "The cost of inserting a pair that has no weight. Default: 1.")
  public @Nullable BigDecimal insertCost;

  @Option(
      names = "--delete-cost",
      paramLabel = "X",
      description = "The cost of deleting an edge that has no weight. Default: 1.")
  public @Nullable BigDecimal deleteCost;

  @Option(
      names = "--cost-scale",
      paramLabel = "M",
      description = "Round costs up to multiples of 1/M. Default: exact to 6 decimals.")
  @Nullable Long costScale;

  /** Reads a file, or standard input for {@code -}. Notes go to the terminal. */
  public Instance read(Path file, Terminal terminal) {
    ReadOptions options = options().withNotes(terminal::note);
    return Terminal.isStandard(file)
        ? GraphFiles.read(terminal.in(), Terminal.nameOf(file), options)
        : GraphFiles.read(file, options);
  }

  public ReadOptions options() {
    if (weighted && unweighted) {
      throw new CommandException("--weighted and --unweighted exclude each other");
    }
    if (header && noHeader) {
      throw new CommandException("--header and --no-header exclude each other");
    }
    ReadOptions options = ReadOptions.defaults();
    options = weighted ? options.withWeighted() : options;
    options = unweighted ? options.withUnweighted() : options;
    options = header || noHeader ? options.withHeader(header) : options;
    options = with(options, format, ReadOptions::withFormat);
    options = with(options, columns, (old, text) -> old.withColumns(List.of(text.split(",", -1))));
    options = with(options, encoding, ReadOptions::withEncoding);
    options = with(options, merge, ReadOptions::withMerge);
    options = with(options, threshold, ReadOptions::withThreshold);
    options = with(options, insertCost, ReadOptions::withInsertCost);
    options = with(options, deleteCost, ReadOptions::withDeleteCost);
    return with(options, costScale, ReadOptions::withCostScale);
  }

  private static <T> ReadOptions with(
      ReadOptions options, @Nullable T value, BiFunction<ReadOptions, T, ReadOptions> setter) {
    try {
      return value == null ? options : setter.apply(options, value);
    } catch (IllegalArgumentException e) {
      throw new CommandException(e);
    }
  }
}
