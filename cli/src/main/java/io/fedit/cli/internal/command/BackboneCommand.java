package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.TableWriter;
import io.fedit.graph.io.WriteOptions;
import io.fedit.sparsification.SimmelianBackbone;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backbone",
    description = "Write the Simmelian backbone: the edges most deeply embedded in groups.")
final class BackboneCommand implements Subcommand {
  enum Method {
    QUADRILATERAL,
    TRIADIC
  }

  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "quadrilateral (the default) or triadic.")
  Method method = Method.QUADRILATERAL;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description =
          "The share of edges to drop, from 0 to 1; components stay connected. Default: where the"
              + " clustering coefficient is highest.")
  @Nullable BigDecimal ratio;

  @Option(
      names = "--table",
      description = "Write instead a row for each edge: source, target, embeddedness, kept.")
  boolean table;

  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    if (ratio != null && (ratio.signum() < 0 || ratio.compareTo(BigDecimal.ONE) > 0)) {
      throw new CommandException("--ratio must be from 0 to 1, not " + ratio);
    }
    OutputTarget destination =
        table ? output.tableDestination(terminal, file) : output.graphDestination(terminal, file);
    Graph graph = input.read(file, terminal).graph();
    SimmelianBackbone backbone =
        switch (method) {
          case QUADRILATERAL -> SimmelianBackbone.quadrilateral(graph);
          case TRIADIC -> SimmelianBackbone.triadic(graph);
        };
    BigDecimal chosen = ratio != null ? ratio : shortDecimal(backbone.bestRatio(), graph);
    Graph kept = backbone.graph(chosen.doubleValue());
    destination.write(
        out -> {
          if (table) {
            writeTable(graph, backbone, kept, out);
          } else {
            GraphFiles.write(Instance.of(kept), out, WriteOptions.defaults());
          }
        });
    terminal.note(
        String.format(
            Locale.ROOT,
            "kept %d of %d edges at --ratio %s, with a clustering coefficient of %.3f",
            kept.edgeCount(),
            graph.edgeCount(),
            chosen,
            backbone.clustering(chosen.doubleValue())));
    return ExitStatus.DONE;
  }

  /** Rounds up by less than one edge's share, which drops the same edges. */
  private static BigDecimal shortDecimal(double share, Graph graph) {
    int digits = Integer.toString(graph.edgeCount()).length();
    return BigDecimal.valueOf(share).setScale(digits, RoundingMode.UP).stripTrailingZeros();
  }

  private static void writeTable(Graph graph, SimmelianBackbone backbone, Graph kept, Output out) {
    TableWriter rows = TableWriter.start(out, "source", "target", "embeddedness", "kept");
    graph.forEachEdge(
        (u, v) ->
            rows.cell(graph.label(u))
                .cell(graph.label(v))
                .cell(backbone.embeddedness(u, v))
                .cell(Boolean.toString(kept.hasEdge(u, v)))
                .endRow());
  }
}
