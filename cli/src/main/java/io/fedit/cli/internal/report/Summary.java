package io.fedit.cli.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Comparators;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.editing.analysis.Agreement;
import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Tells a person in a few lines what {@code edit} found, and how good it is. */
public final class Summary {
  private static final int SIZES_SHOWN = 8;
  private static final int EDITS_SHOWN = 5;
  private static final int HEADING_WIDTH = 13;

  private final Outcome outcome;
  private final Result result;
  private final Problem problem;

  private Summary(Outcome outcome) {
    this.outcome = outcome;
    this.result = outcome.result();
    this.problem = result.problem();
  }

  public static List<String> of(Outcome outcome, boolean interrupted) {
    return new Summary(outcome).lines(interrupted);
  }

  /** Returns a phrase such as "quasi-threshold (no induced C4, P4)". */
  public static String describe(Family family) {
    String patterns = family.patterns().stream().map(Pattern::name).collect(joining(", "));
    return family.name().equals(patterns.replace(", ", ","))
        ? "no induced " + patterns
        : family.name() + " (no induced " + patterns + ")";
  }

  public static String describe(int insertions, int deletions) {
    return Words.count((long) insertions + deletions, "edit")
        + (" (" + Words.count(insertions, "insertion"))
        + (", " + Words.count(deletions, "deletion") + ")");
  }

  private List<String> lines(boolean interrupted) {
    Graph graph = problem.graph();
    List<String> lines = new ArrayList<>();
    lines.add(
        row("Input", outcome.name() + ", ")
            + (Words.count(graph.vertexCount(), "vertex", "vertices") + ", ")
            + Words.count(graph.edgeCount(), "edge"));
    lines.add(row("Family", describe(problem.family())));
    if (result.hasSolution()) {
      lines.add(row("Solution", solution()));
      lines.add(row("Quality", quality()));
      if (result.status() == Status.FEASIBLE && !interrupted) {
        lines.add(" ".repeat(HEADING_WIDTH) + "a longer --time-limit may narrow this gap");
      }
      if (problem.isListing()) {
        lines.add(row("Listed", listing()));
      }
      Edits shared = outcome.findings().sharedEdits();
      if (shared != null) {
        lines.add(row("In common", shared(shared)));
      }
      lines.add(row("Communities", communities()));
      if (outcome.findings().annotations().truth() != null) {
        lines.add(row("Truth", agreement(outcome.agreement().orElseThrow())));
      }
      Stability stability = outcome.findings().stability();
      if (stability != null) {
        lines.add(row("Stability", stability(stability)));
      }
    } else {
      lines.add(row("Solution", noSolution()));
    }
    SweepTable sweep = outcome.findings().sweep();
    lines.add(
        row("Run", outcome.search().editor + ", seed " + outcome.search().seed)
            + (", read in " + Words.seconds(outcome.readTime()))
            + (interrupted ? ", interrupted after " : ", searched for ")
            + Words.seconds(sweep == null ? result.elapsed() : sweep.elapsed()));
    if (isOpen() && !result.statistics().isEmpty()) {
      lines.add(
          row(
              "Search",
              result.statistics().entrySet().stream()
                  .map(entry -> entry.getKey() + " " + entry.getValue())
                  .collect(joining(", "))));
    }
    return lines;
  }

  public static String row(String heading, String text) {
    return heading + ":" + " ".repeat(HEADING_WIDTH - 1 - heading.length()) + text;
  }

  private boolean isOpen() {
    return result.status() == Status.FEASIBLE
        || result.status() == Status.UNKNOWN
        || (result.status() == Status.OPTIMAL && problem.isListing() && !result.isComplete());
  }

  private boolean hasUnitCosts() {
    Costs costs = problem.instance().costs();
    return costs.isUniform()
        && costs.insertion() == costs.deletion()
        && costs.toDecimal(costs.deletion()).compareTo(BigDecimal.ONE) == 0;
  }

  private String solution() {
    if (result.edits().size() == 0) {
      return "0 edits, since the graph is free already";
    }
    return describe(outcome.insertions(), outcome.deletions())
        + (hasUnitCosts() ? "" : " at cost " + Words.cost(result.cost()));
  }

  private String quality() {
    if (result.status() == Status.OPTIMAL) {
      return "optimal: no solution " + (hasUnitCosts() ? "has fewer edits" : "costs less");
    }
    BigDecimal bound = result.lowerBound();
    if (bound.signum() == 0) {
      return "unknown: no lower bound was proved, so a much better solution may exist";
    }
    return (hasUnitCosts() ? "the fewest possible edits are" : "the least possible cost is")
        + (" between " + Words.cost(bound) + " and " + Words.cost(result.cost()))
        + (" (gap " + outcome.gap() + ")");
  }

  private String agreement(Agreement agreement) {
    int all = problem.graph().vertexCount();
    int known = agreement.vertexCount();
    return agreement + (known < all ? ", on " + known + " of " + all + " vertices" : "");
  }

  private String stability(Stability stability) {
    return ("communities " + Words.share(outcome.mean(stability::ofCommunity)))
        + (stability.hasAncestors()
            ? ", ancestors " + Words.share(outcome.mean(stability::ofAncestors))
            : "")
        + (" over " + Words.count(stability.runs(), "more run") + " (1 means always the same)");
  }

  private static String shared(Edits edits) {
    Graph graph = edits.graph();
    StringJoiner named = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (int i = 0; i < Math.min(edits.size(), EDITS_SHOWN); i++) {
      named.add(
          (edits.isInsertion(i) ? "insert " : "delete ")
              + (graph.label(edits.source(i)) + " " + graph.label(edits.target(i))));
    }
    return (Words.count(edits.size(), "edit") + " in every listed solution" + named)
        + (edits.size() > EDITS_SHOWN ? ", ...; --json has them all" : "");
  }

  private String listing() {
    BigDecimal share = problem.listingShare().orElseThrow();
    String percent = share.movePointRight(2).stripTrailingZeros().toPlainString();
    return Words.count(result.solutionCount(), "solution")
        + (share.signum() == 0 ? " of least cost" : " within " + percent + "% of the least cost")
        + (result.isComplete()
            ? "; the list is complete"
            : "; the search ended early, so there may be more");
  }

  private String communities() {
    Partition parts = outcome.communities();
    if (parts.count() <= 1) {
      return Integer.toString(parts.count());
    }
    String sizes =
        IntStream.range(0, parts.count())
            .mapToObj(parts::size)
            .collect(Comparators.greatest(SIZES_SHOWN, Comparator.<Integer>naturalOrder()))
            .stream()
            .map(Object::toString)
            .collect(joining(", "));
    return parts.count()
        + (parts.count() > SIZES_SHOWN ? ", the largest of sizes " : ", of sizes ")
        + sizes;
  }

  private String noSolution() {
    SearchFlags search = outcome.search();
    String none =
        "none"
            + (search.maxCost == null ? "" : " of cost at most " + Words.cost(search.maxCost))
            + (problem.mode().allowsDeletion() ? "" : " with insertions only")
            + (problem.mode().allowsInsertion() ? "" : " with deletions only")
            + (problem.fixed().isPresent() ? " that keeps the fixed pairs" : "");
    if (result.status() == Status.INFEASIBLE) {
      return none + " exists (proved infeasible)";
    }
    return none
        + (" was found, but one may exist (lower bound " + Words.cost(result.lowerBound()) + ");")
        + " try a longer --time-limit or another --editor";
  }
}
