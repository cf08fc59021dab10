package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.SolutionInput;
import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.FixedFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.ModeFlags;
import io.fedit.cli.internal.report.Summary;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Certificate;
import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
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

/** Checks a graph, solutions for it or a certificate, without any editor. */
@Command(
    name = "check",
    description = {
      "Say whether a graph is free of a family, and show a forbidden subgraph if not.",
      "The exit status is 0 if it is free and keeps to --fixed and --only, and 1 if not. A certificate"
          + " without --edits gives 0 if it holds; one that does not is bad input.%n"
    })
final class CheckCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--edits",
      paramLabel = "FILE",
      description = "Apply these edits first, and give their cost. Of many solutions, check each.")
  @Nullable Path edits;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "Verify what 'fedit edit --certificate' wrote, and give the lower bound that it proves.")
  @Nullable Path certificate;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin FamilyFlags familyFlags = new FamilyFlags();
  @Mixin ModeFlags only = new ModeFlags();
  @Mixin FixedFlags fixed = new FixedFlags();
  @Mixin ConfigFile config = new ConfigFile();
  @Mixin InputFlags reading = new InputFlags();

  /**
   * About the first solution that fails or, if none does, the cheapest.
   *
   * @param broken the fixed pairs that it leaves in the wrong state
   * @param forbidden how many of its edits are of the kind that is not allowed
   */
  private record Verdict(
      Edits edits,
      BigDecimal cost,
      int index,
      @Nullable Witness witness,
      Edits broken,
      int forbidden) {
    boolean holds() {
      return witness == null && broken.size() == 0 && forbidden == 0;
    }

    boolean meets(Certificate proved) {
      return holds() && cost.compareTo(proved.lowerBound()) == 0;
    }
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    config.apply();
    Terminal.refuseSharedInput(
        Stream.of(file, edits, fixed.file, certificate).filter(Objects::nonNull).toList());
    Family family = familyFlags.family();
    Instance instance = reading.read(file, terminal);
    Graph graph = instance.graph();
    List<Edits> solutions =
        edits == null
            ? List.of(Edits.none(graph))
            : SolutionInput.solutions(edits, graph, family, terminal);
    FixedPairs pairs = fixed.read(file, graph.labels(), terminal);
    Verdict verdict = check(instance, family, pairs, solutions);
    Certificate proved =
        certificate == null
            ? null
            : verify(certificate, problem(instance, family, pairs), terminal);
    if (proved != null
        && verdict.holds()
        && (proved.provesInfeasible() || proved.lowerBound().compareTo(verdict.cost) > 0)) {
      throw new IllegalStateException("the checker accepted a bound above the cost of a solution");
    }
    if (json) {
      terminal.out().println(json(verdict, family, solutions.size(), proved));
    } else {
      print(verdict, family, solutions.size(), proved, terminal.out());
    }
    return verdict.holds() || isAboutBoundOnly() ? ExitStatus.DONE : ExitStatus.NO;
  }

  /** The input of a certificate is not expected to be free. */
  private boolean isAboutBoundOnly() {
    return certificate != null && edits == null;
  }

  private Problem problem(Instance instance, Family family, @Nullable FixedPairs pairs) {
    Problem problem = Problem.of(instance, family).withMode(only.mode());
    return pairs == null ? problem : problem.withFixed(pairs);
  }

  private static Certificate verify(Path path, Problem problem, Terminal terminal) {
    return Terminal.isStandard(path)
        ? Certificate.check(problem, terminal.in(), Terminal.nameOf(path))
        : Certificate.check(problem, path);
  }

  private Verdict check(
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
              pairs == null ? Edits.none(solution.graph()) : pairs.editsOf(edited),
              (only.mode().allowsInsertion() ? 0 : solution.insertions())
                  + (only.mode().allowsDeletion() ? 0 : solution.deletions()));
      if (!verdict.holds()) {
        return verdict;
      }
      cheapest = cheapest == null || verdict.cost.compareTo(cheapest.cost) < 0 ? verdict : cheapest;
    }
    return Objects.requireNonNull(cheapest);
  }

  private Json json(Verdict verdict, Family family, int solutions, @Nullable Certificate proved) {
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
    if (only.mode() != EditMode.INSERT_AND_DELETE) {
      json.put("forbiddenEdits", verdict.forbidden);
    }
    if (proved != null) {
      json.put("provedBound", proved.provesInfeasible() ? null : proved.lowerBound())
          .put("provedInfeasible", proved.provesInfeasible())
          .put("optimal", verdict.meets(proved));
    }
    return solutions > 1
        ? json.put("solutions", solutions).put("solution", verdict.index + 1)
        : json;
  }

  private void print(
      Verdict verdict,
      Family family,
      int solutions,
      @Nullable Certificate proved,
      PrintWriter out) {
    out.println(Summary.row("Family", Summary.describe(family)));
    if (!isAboutBoundOnly()) {
      printSolution(verdict, solutions, out);
    }
    if (proved != null) {
      out.println(
          Summary.row(
              "Certificate",
              proved.provesInfeasible()
                  ? "holds: no solution exists"
                  : "holds: no solution costs less than " + Words.cost(proved.lowerBound())));
      if (edits != null) {
        out.println(Summary.row("Optimal", describeOptimality(verdict, proved)));
      }
    }
  }

  private static String describeOptimality(Verdict verdict, Certificate proved) {
    if (!verdict.holds()) {
      return "no, the edits are no solution";
    }
    return verdict.meets(proved)
        ? "yes, the edits meet the bound"
        : "not proved; the edits cost "
            + Words.cost(verdict.cost.subtract(proved.lowerBound()))
            + " more than the bound";
  }

  private void printSolution(Verdict verdict, int solutions, PrintWriter out) {
    Witness witness = verdict.witness;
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
    if (verdict.forbidden > 0) {
      out.println(
          Summary.row("Forbidden", Words.count(verdict.forbidden, "edit") + " against --only"));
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
