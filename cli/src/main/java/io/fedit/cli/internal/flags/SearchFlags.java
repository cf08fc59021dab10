package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Solver;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that says what {@code edit} looks for, with which editor, and for how long. */
public final class SearchFlags {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--editor",
      paramLabel = "NAME",
      description = "An editor from 'fedit editors'. Default: auto.")
  public String editor = "auto";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set an editor's option, such as qtm.rounds=4. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Search each input this long at most, such as 500ms, 30s or 5m. Default: auto stops after"
              + " about 10s, a heuristic after a quick search, an exact editor at a proof.")
  @Nullable Duration timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
  public long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  public int threads = Runtime.getRuntime().availableProcessors();

  @Mixin ModeFlags only = new ModeFlags();

  @Mixin public FixedFlags fixed = new FixedFlags();

  @Option(
      names = "--max-cost",
      paramLabel = "K",
      description = "Accept only solutions that cost at most K.")
  public @Nullable BigDecimal maxCost;

  @Option(names = "--all", description = "List every optimal solution, in the --edits file.")
  boolean all;

  @Option(
      names = "--within",
      paramLabel = "SHARE",
      description =
          "List every inclusion-minimal solution within this share of the optimum, such as 0.05.")
  @Nullable BigDecimal within;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from an earlier --edits or --skeleton file, and end with none worse. It may be the"
              + " file that this run writes.")
  public @Nullable Path start;

  /** Checks these flags, and returns the editor with its options. Those of the file give way. */
  public Solver solver(Editors editors, List<Setting> configured) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new CommandException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    refuseNegative("--max-cost", maxCost);
    refuseNegative("--within", within);
    Map<String, Setting> byKey = new LinkedHashMap<>();
    configured.forEach(setting -> byKey.put(setting.key(), setting));
    settings.stream().map(Setting::parse).forEach(setting -> byKey.put(setting.key(), setting));
    Solver solver = editors.named(editor).withSeed(seed);
    for (Setting setting : byKey.values()) {
      try {
        solver = solver.withOption(setting.key(), setting.value());
      } catch (ConfigurationException e) {
        throw setting.refusal(String.valueOf(e.getMessage()));
      }
    }
    return solver;
  }

  private static void refuseNegative(String flag, @Nullable BigDecimal value) {
    if (value != null && value.signum() < 0) {
      throw new CommandException(flag + " must not be negative: " + value.toPlainString());
    }
  }

  public boolean isListing() {
    return all || within != null;
  }

  public Problem problem(Instance instance, Family family, @Nullable FixedPairs pairs) {
    Problem problem = Problem.of(instance, family).withMode(only.mode());
    if (pairs != null) {
      problem = problem.withFixed(pairs);
    }
    if (maxCost != null) {
      problem = problem.withMaxCost(maxCost);
    }
    if (within != null) {
      return problem.listingWithin(within);
    }
    return all ? problem.listingAll() : problem;
  }

  public Budget budget() {
    return timeLimit == null ? Budget.unlimited() : Budget.of(timeLimit);
  }
}
