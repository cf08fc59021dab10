package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFile;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates a table's fields: tab, space, comma, semicolon or a character.")
  @Nullable String separator;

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
          "Weights are scores: T divides edges from non-edges, and a pair costs its distance from T.")
  @Nullable BigDecimal threshold;

  @Option(
      names = "--scores",
      paramLabel = "KIND",
      description =
          "What the weights are: similarity (edges from T up), distance or evalue (edges up to T)."
              + " Default: by their column, or similarity.")
  @Nullable ScoreKind scores;

  @Option(
      names = "--missing",
      paramLabel = "S",
      description =
          "The score of a pair that is not listed, which sets the cost of inserting it. Default: 1"
              + " for e-values, 0 for bit scores.")
  @Nullable BigDecimal missing;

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

  @Option(
      names = "--no-formula-guard",
      description = "Write labels such as @name or =A1 to tables without a leading apostrophe.")
  boolean noFormulaGuard;

  /** Reads a file, or standard input for {@code -}. Notes go to the terminal. */
  public Instance read(Path file, Terminal terminal) {
    return read(file, terminal, 1);
  }

  /** Reads on up to so many threads. */
  public Instance read(Path file, Terminal terminal, int threads) {
    ReadOptions options = options().withNotes(terminal::note).withThreads(threads);
    return Terminal.isStandard(file)
        ? GraphFiles.read(terminal.in(), Terminal.nameOf(file), options)
        : GraphFiles.read(file, options);
  }

  /** Reads as {@link #read} does, for other thresholds or the attributes of the vertices. */
  public GraphFile load(Path file, Terminal terminal) {
    ReadOptions options = options().withNotes(terminal::note);
    return Terminal.isStandard(file)
        ? GraphFiles.load(terminal.in(), Terminal.nameOf(file), options)
        : GraphFiles.load(file, options);
  }

  public boolean guardsFormulas() {
    return !noFormulaGuard;
  }

  public ReadOptions options() {
    if (missing != null && insertCost != null) {
      throw new CommandException("--missing and --insert-cost exclude each other");
    }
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
    options = with(options, scores, ReadOptions::withScores);
    options = with(options, missing, ReadOptions::withMissing);
    options = with(options, separator, (old, text) -> old.withSeparator(separator(text)));
    options = with(options, insertCost, ReadOptions::withInsertCost);
    options = with(options, deleteCost, ReadOptions::withDeleteCost);
    return with(options, costScale, ReadOptions::withCostScale);
  }

  private static char separator(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (text.length() != 1) {
          throw new CommandException(
              "--separator takes tab, space, comma, semicolon or one character, not '"
                  + text
                  + "'");
        }
        yield text.charAt(0);
      }
    };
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
