package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.SolutionInput;
import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.FixedFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.report.Summary;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.Witness;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a graph, or solutions for it, without any editor. */
@Command(
    name = "check",
    description = {
      "Say whether a graph is free of a family, and show a forbidden subgraph if not.",
      "The exit status is 0 if it is free and keeps the --fixed pairs, and 1 if not.%n"
    })
final class CheckCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--edits",
      paramLabel = "FILE",
      description = "Apply these edits first, and give their cost. Of many solutions, check each.")
  @Nullable Path edits;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin FamilyFlags familyFlags = new FamilyFlags();
  @Mixin FixedFlags fixed = new FixedFlags();
  @Mixin ConfigFile config = new ConfigFile();
  @Mixin InputFlags reading = new InputFlags();

  /**
   * About the first solution that fails or, if none does, the cheapest.
   *
   * @param broken the fixed pairs that it leaves in the wrong state
   */
  private record Verdict(
      Edits edits, BigDecimal cost, int index, @Nullable Witness witness, Edits broken) {
    boolean holds() {
      return witness == null && broken.size() == 0;
    }
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    config.apply();
    Terminal.refuseSharedInput(
        Stream.of(file, edits, fixed.file).filter(Objects::nonNull).toList());
    Family family = familyFlags.family();
    Instance instance = reading.read(file, terminal);
    Graph graph = instance.graph();
    List<Edits> solutions =
        edits == null
            ? List.of(Edits.none(graph))
            : SolutionInput.solutions(edits, graph, family, terminal);
    FixedPairs pairs = fixed.read(file, graph.labels(), terminal);
    Verdict verdict = check(instance, family, pairs, solutions);
    if (json) {
      terminal.out().println(json(verdict, family, solutions.size()));
    } else {
      print(verdict, family, solutions.size(), terminal.out());
    }
    return verdict.holds() ? ExitStatus.DONE : ExitStatus.NO;
  }

  private static Verdict check(
      Instance instance, Family family, @Nullable FixedPairs pairs, List<Edits> solutions) {
    Verdict cheapest = null;
    for (int i = 0; i < solutions.size(); i++) {
      Edits solution = solutions.get(i);
      Graph edited = solution.apply();
      Verdict verdict =
          new Verdict(
              solution,
              instance.costs().toDecimal(instance.cost(solution)),
              i,
              Subgraphs.find(edited, family).orElse(null),
              pairs == null ? Edits.none(solution.graph()) : pairs.editsOf(edited));
      if (!verdict.holds()) {
        return verdict;
      }
      cheapest = cheapest == null || verdict.cost.compareTo(cheapest.cost) < 0 ? verdict : cheapest;
    }
    return Objects.requireNonNull(cheapest);
  }

  private Json json(Verdict verdict, Family family, int solutions) {
    Witness witness = verdict.witness;
    Json json =
        new Json()
            .put("family", family.name())
            .put("free", witness == null)
            .put(
                "witness",
                witness == null
                    ? null
                    : new Json()
                        .put("pattern", witness.pattern().name())
                        .put("vertices", labels(witness, verdict.edits.graph())))
            .put("cost", verdict.cost)
            .put("insertions", verdict.edits.insertions())
            .put("deletions", verdict.edits.deletions());
    if (fixed.file != null) {
      json.put("keepsFixed", verdict.broken.size() == 0).put("brokenPair", firstBroken(verdict));
    }
    return solutions > 1
        ? json.put("solutions", solutions).put("solution", verdict.index + 1)
        : json;
  }

  private void print(Verdict verdict, Family family, int solutions, PrintWriter out) {
    Witness witness = verdict.witness;
    out.println(Summary.row("Family", Summary.describe(family)));
    if (solutions > 1) {
      out.println(
          Summary.row(
                  "Solutions",
                  solutions
                      + (verdict.holds() ? ", all free; the cheapest" : "; the first that fails"))
              + (" is number " + (verdict.index + 1)));
    }
    if (edits != null) {
      out.println(
          Summary.row(
                  "Edits", Summary.describe(verdict.edits.insertions(), verdict.edits.deletions()))
              + (" at cost " + Words.cost(verdict.cost)));
    }
    out.println(
        Summary.row(
            "Free",
            witness == null
                ? "yes"
                : ("no, there is an induced " + witness.pattern().name() + " on ")
                    + String.join(", ", labels(witness, verdict.edits.graph()))));
    if (fixed.file != null) {
      out.println(Summary.row("Fixed pairs", describeFixed(verdict)));
    }
  }

  private static String describeFixed(Verdict verdict) {
    List<String> pair = firstBroken(verdict);
    return pair == null
        ? "all kept"
        : (verdict.broken.size() + " not kept; " + String.join(" ", pair))
            + (verdict.broken.isInsertion(0) ? " must be an edge" : " must be no edge");
  }

  private static @Nullable List<String> firstBroken(Verdict verdict) {
    Edits broken = verdict.broken;
    return broken.size() == 0
        ? null
        : List.of(broken.graph().label(broken.source(0)), broken.graph().label(broken.target(0)));
  }

  private static List<String> labels(Witness witness, Graph graph) {
    return Arrays.stream(witness.vertices()).mapToObj(graph::label).toList();
  }
}
