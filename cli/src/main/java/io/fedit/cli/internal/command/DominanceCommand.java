package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.TableWriter;
import io.fedit.sparsification.Dominance;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dominance",
    description = "List which vertices dominate which: vertex, dominator (.tsv or .csv).")
final class DominanceCommand implements Subcommand {
  enum Preorder {
    ADJACENT,
    STRUCTURAL,
    VICINAL,
    POSITIONAL
  }

  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--preorder",
      paramLabel = "NAME",
      description =
          "adjacent (the default), structural, vicinal or positional. The last compares vertex"
              + " weights, and edge weights as read with --weighted.")
  Preorder preorder = Preorder.ADJACENT;

  @Option(
      names = "--vertex-weights",
      paramLabel = "FILE",
      description = "A table of vertex, weight for the positional preorder. Default: all equal.")
  @Nullable Path vertexWeights;

  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    if (vertexWeights != null && preorder != Preorder.POSITIONAL) {
      throw new CommandException("--vertex-weights needs --preorder positional");
    }
    OutputTarget destination =
        output.tableDestination(terminal, file, vertexWeights == null ? file : vertexWeights);
    Instance instance = input.read(file, terminal);
    Graph graph = instance.graph();
    Dominance dominance =
        switch (preorder) {
          case ADJACENT -> Dominance.adjacent(graph);
          case STRUCTURAL -> Dominance.structural(graph);
          case VICINAL -> Dominance.vicinal(graph);
          case POSITIONAL -> positional(instance);
        };
    destination.write(
        out -> {
          TableWriter table = TableWriter.start(out, "vertex", "dominator");
          dominance.forEach((v, w) -> table.cell(graph.label(v)).cell(graph.label(w)).endRow());
        });
    return ExitStatus.DONE;
  }

  private Dominance positional(Instance instance) {
    Graph graph = instance.graph();
    double[] arcWeights = new double[2 * graph.edgeCount()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        arcWeights[arc] = (double) instance.cost(u, graph.target(arc));
      }
    }
    return Dominance.positional(
        graph,
        vertexWeights == null
            ? new double[graph.vertexCount()]
            : GraphFiles.readVertexWeights(vertexWeights, graph.labels()),
        arcWeights);
  }
}
