package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.ListerFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts the copies of each pattern. */
@Command(name = "count", description = "Count the forbidden subgraphs, by pattern.")
final class CountCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  Path file = Path.of("-");

  @Mixin FamilyFlags forbidden = new FamilyFlags();
  @Mixin ListerFlags lister = new ListerFlags();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    Family family = forbidden.family();
    Graph graph = input.read(file, terminal).graph();
    Map<String, BigInteger> counts = count(graph, family);
    BigInteger total = counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    if (json) {
      terminal
          .out()
          .println(
              new Json()
                  .put("vertices", graph.vertexCount())
                  .put("edges", graph.edgeCount())
                  .put("family", family.name())
                  .put("total", total)
                  .put("counts", counts));
    } else {
      int width = Math.max(5, counts.keySet().stream().mapToInt(String::length).max().orElse(0));
      String line = "%-" + width + "s  %" + total.toString().length() + "s%n";
      counts.forEach((name, count) -> terminal.out().printf(line, name, count));
      terminal.out().printf(line, "total", total);
    }
    return ExitStatus.DONE;
  }

  private Map<String, BigInteger> count(Graph graph, Family family) {
    Map<String, BigInteger> counts = new LinkedHashMap<>();
    if (lister.isAuto()) {
      Subgraphs.count(graph, family)
          .forEach((pattern, count) -> counts.merge(pattern.name(), count, BigInteger::add));
    } else {
      long[] copies = new long[family.patterns().size()];
      lister.listing(graph, family).accept((pattern, copy) -> ++copies[pattern] > 0);
      for (int i = 0; i < copies.length; i++) {
        counts.merge(
            family.patterns().get(i).name(), BigInteger.valueOf(copies[i]), BigInteger::add);
      }
    }
    return counts;
  }
}
