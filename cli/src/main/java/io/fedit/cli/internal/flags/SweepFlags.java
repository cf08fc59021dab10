package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.graph.io.GraphFile;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;

/** The mixin that says what {@code sweep} varies. */
public final class SweepFlags {
  /** Up to here, a threshold in a hit table is taken for an e-value. */
  private static final BigDecimal HIGHEST_E_VALUE = new BigDecimal("0.1");

  /** In these, weights that are not negative are the strengths of ties rather than scores. */
  private static final Set<GraphFormat> NETWORK_FORMATS =
      Set.of(
          GraphFormat.METIS,
          GraphFormat.PAJEK,
          GraphFormat.GML,
          GraphFormat.GRAPHML,
          GraphFormat.GEXF,
          GraphFormat.DOT);

  @Option(
      names = "--thresholds",
      paramLabel = "A,B,...",
      split = ",",
      hideParamSyntax = true,
      description =
          "Try these thresholds. Default for scored input: a range that suits the scores.")
  List<BigDecimal> thresholds = new ArrayList<>();

  @Option(
      names = "--insert-costs",
      paramLabel = "A,B,...",
      split = ",",
      hideParamSyntax = true,
      description = "Try these insertion costs. Default for other input: a range from 4 down.")
  List<BigDecimal> insertCosts = new ArrayList<>();

  /** Refuses what a sweep cannot do. */
  public void check(SearchFlags search, InputFlags reading) {
    if (!thresholds.isEmpty() && !insertCosts.isEmpty()) {
      throw new CommandException(
          "a sweep varies one thing, so give --thresholds or --insert-costs; --threshold and"
              + " --insert-cost set the other");
    }
    if (search.isListing() || search.maxCost != null) {
      throw new CommandException(
          "--all, --within and --max-cost belong to one set of costs; use them with 'fedit edit'");
    }
    if (insertCosts.stream().anyMatch(cost -> cost.signum() < 0)) {
      throw new CommandException("--insert-costs must not be negative");
    }
    if (!insertCosts.isEmpty() && reading.missing != null) {
      throw new CommandException("--missing and --insert-costs exclude each other");
    }
  }

  /** Returns the values that the user gave, perhaps none. */
  public List<BigDecimal> values() {
    return thresholds.isEmpty() ? insertCosts : thresholds;
  }

  /** Adds a threshold that stands for all, by which a hit table's column of scores is picked. */
  public ReadOptions options(InputFlags reading) {
    if (thresholds.isEmpty()) {
      return reading.options();
    }
    BigDecimal least = Collections.min(thresholds);
    boolean eValues = least.compareTo(HIGHEST_E_VALUE) <= 0;
    return reading.options().withThreshold(eValues ? least : Collections.max(thresholds));
  }

  /**
   * Scored input has its threshold varied, unless the flags have settled the edges and left the
   * insertion cost open.
   */
  public boolean variesThreshold(GraphFile file, InputFlags reading) {
    if (!values().isEmpty()) {
      return !thresholds.isEmpty();
    }
    if (reading.threshold != null) {
      return reading.missing != null || reading.insertCost != null;
    }
    if (!file.isScored() || namesScores(file, reading)) {
      return file.isScored();
    }
    boolean ties =
        NETWORK_FORMATS.contains(file.format())
            && Arrays.stream(file.scores()).allMatch(weight -> weight >= 0);
    return !(ties || reading.weighted || reading.unweighted);
  }

  private static boolean namesScores(GraphFile file, InputFlags reading) {
    return reading.scores != null || reading.missing != null || file.format() == GraphFormat.BLAST;
  }

  /** Returns a note if a flag is overruled, or if the user may have meant the other sweep. */
  public Optional<String> explain(boolean variesThreshold, InputFlags reading, GraphFile file) {
    if ((variesThreshold ? reading.threshold : reading.insertCost) != null) {
      String flag = variesThreshold ? "--threshold" : "--insert-cost";
      return Optional.of(flag + " has no effect, since that is what this sweep varies");
    }
    if (variesThreshold && thresholds.isEmpty() && !namesScores(file, reading)) {
      return Optional.of(
          "the weights are taken as scores, so the threshold varies; for a network with weighted"
              + " ties, --weighted or --unweighted varies the insertion cost");
    }
    return Optional.empty();
  }
}
