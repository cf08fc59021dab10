package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.OutputPlan;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.report.SvgPicture;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.TableWriter;
import io.fedit.sparsification.Layout;
import io.fedit.sparsification.SimmelianBackbone;
import io.fedit.sparsification.SparseStress;
import java.math.BigDecimal;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "layout",
    description =
        "Draw a graph by sparse stress: vertex, x, y (.tsv or .csv), or a picture (.svg).")
final class LayoutCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--backbone",
      description = "Draw only the quadrilateral backbone, which untangles a social network.")
  boolean backbone;

  @Option(
      names = "--pivots",
      paramLabel = "K",
      description = "More pivots are more faithful, fewer are faster. Default: 200.")
  int pivots = 200;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
  long seed = 1;

  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    SparseStress stress;
    try {
      stress = SparseStress.defaults().withPivots(pivots).withSeed(seed);
    } catch (IllegalArgumentException e) {
      throw new CommandException(e);
    }
    OutputTarget destination = output.destination(terminal, file);
    boolean picture = destination.name().matches("(?i).*\\.svg(\\.gz)?");
    if (!picture && !OutputPlan.suitsTable(destination.name())) {
      throw new CommandException(destination.name() + ": a layout is .svg, .tsv or .csv");
    }
    Graph whole = input.read(file, terminal).graph();
    Graph graph = backbone ? SimmelianBackbone.quadrilateral(whole).graph() : whole;
    Layout layout = stress.layout(graph);
    destination.write(
        out -> {
          if (picture) {
            new SvgPicture(graph, layout).write(out);
          } else {
            writeTable(graph, layout, out);
          }
        });
    return ExitStatus.DONE;
  }

  private static void writeTable(Graph graph, Layout layout, Output out) {
    TableWriter table = TableWriter.start(out, "vertex", "x", "y");
    for (int v = 0; v < graph.vertexCount(); v++) {
      table.cell(graph.label(v)).cell(rounded(layout.x(v))).cell(rounded(layout.y(v))).endRow();
    }
  }

  private static BigDecimal rounded(double coordinate) {
    return BigDecimal.valueOf(Math.round(coordinate * 10_000), 4);
  }
}
