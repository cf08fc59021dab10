package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.TableWriter;
import io.fedit.graph.io.WriteOptions;
import io.fedit.sparsification.Spine;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spine",
    description =
        "Remove dominated vertices until there is none, and write the graph that is left.")
final class SpineCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--table",
      description =
          "Write instead which vertex of the spine absorbed each: vertex, representative.")
  boolean table;

  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    OutputTarget destination =
        table ? output.tableDestination(terminal, file) : output.graphDestination(terminal, file);
    Graph graph = input.read(file, terminal).graph();
    Spine spine = Spine.of(graph);
    destination.write(
        out -> {
          if (table) {
            writeTable(graph, spine, out);
          } else {
            GraphFiles.write(Instance.of(spine.graph()), out, WriteOptions.defaults());
          }
        });
    terminal.note(
        "the spine has %s of %s vertices and %s of %s edges"
            .formatted(
                spine.graph().vertexCount(),
                graph.vertexCount(),
                spine.graph().edgeCount(),
                graph.edgeCount()));
    return ExitStatus.DONE;
  }

  private static void writeTable(Graph graph, Spine spine, Output out) {
    TableWriter rows = TableWriter.start(out, "vertex", "representative");
    for (int v = 0; v < graph.vertexCount(); v++) {
      rows.cell(graph.label(v)).cell(graph.label(spine.representative(v))).endRow();
    }
  }
}
