package io.fedit.cli.internal.command;

import static java.util.stream.Collectors.joining;

import io.fedit.cli.internal.flags.PluginFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Editors;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the installed families, or spells out given ones. */
@Command(name = "families", description = "List the families that --family takes.")
final class FamiliesCommand implements Subcommand {
  @Parameters(
      paramLabel = "F",
      description =
          "Show these families or lists of patterns in full, with what editors derive from them.")
  List<String> names = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin PluginFlags plugins = new PluginFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    Editors editors = plugins.editors();
    List<Family> families =
        names.isEmpty() ? editors.families() : names.stream().map(editors::family).toList();
    PrintWriter out = terminal.out();
    if (json) {
      out.println(
          new Json().put("families", families.stream().map(FamiliesCommand::json).toList()));
    } else if (names.isEmpty()) {
      printOverview(families, out);
    } else {
      families.forEach(family -> printDetails(family, out));
    }
    return ExitStatus.DONE;
  }

  private static void printOverview(List<Family> families, PrintWriter out) {
    String line =
        column(families.stream().map(Family::name))
            + column(families.stream().map(FamiliesCommand::patterns))
            + "%s%n";
    families.forEach(
        family -> out.printf(line, family.name(), patterns(family), family.description()));
    out.println();
    out.println(
        "--family also takes patterns of up to "
            + Pattern.MAX_SIZE
            + " vertices, joined by commas:");
    out.println("  P4 C5 K3 K2_3 W4    paths, cycles, cliques, complete bipartite graphs, wheels");
    out.println("  2K2 K3+K1 co-P5     disjoint unions and complements");
    out.println("  \"a-b a-c d\"         edges and lone vertices, also with --pattern");
    out.println("  " + String.join(" ", Pattern.names()));
  }

  private static String column(Stream<String> cells) {
    return "%-" + (2 + cells.mapToInt(String::length).max().orElse(0)) + "s";
  }

  private static String patterns(Family family) {
    return family.patterns().stream().map(Pattern::name).collect(joining(","));
  }

  private static void printDetails(Family family, PrintWriter out) {
    out.println(family.name() + ": " + family.description());
    family
        .patterns()
        .forEach(pattern -> out.println("  " + pattern.name() + ": " + pattern.edgeList()));
    out.println("  components are independent: " + yesOrNo(family.hasIndependentComponents()));
    out.println("  adjacent twins can be merged: " + yesOrNo(family.canMergeTrueTwins()));
    out.println("  non-adjacent twins can be merged: " + yesOrNo(family.canMergeFalseTwins()));
    out.println(
        "  universal vertices can be dropped: " + yesOrNo(family.canDropUniversalVertices()));
    out.println("  has a fast recognizer: " + yesOrNo(family.recognizer().isPresent()));
  }

  private static String yesOrNo(boolean answer) {
    return answer ? "yes" : "no";
  }

  private static Json json(Family family) {
    return new Json()
        .put("name", family.name())
        .put("description", family.description())
        .put(
            "patterns",
            family.patterns().stream()
                .map(
                    p ->
                        new Json()
                            .put("name", p.name())
                            .put("vertices", p.size())
                            .put("edges", p.edgeList()))
                .toList())
        .put("independentComponents", family.hasIndependentComponents())
        .put("mergesTrueTwins", family.canMergeTrueTwins())
        .put("mergesFalseTwins", family.canMergeFalseTwins())
        .put("dropsUniversalVertices", family.canDropUniversalVertices())
        .put("recognizer", family.recognizer().isPresent());
  }
}
