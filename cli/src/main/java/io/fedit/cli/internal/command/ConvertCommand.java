package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFile;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.WriteOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a graph again, with its labels and costs, in another format. */
@Command(name = "convert", description = "Write a graph in another format.")
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The graph; - is standard input.")
  Path file = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The new file, whose ending picks the format; - is standard output.")
  Path target = Path.of("-");

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "The output's format. Default: by ending, or tsv if there is none.")
  @Nullable GraphFormat format;

  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    OutputTarget destination =
        OutputTarget.of(target, terminal, List.of(file)).withFormulaGuard(input.guardsFormulas());
    WriteOptions options =
        format == null ? WriteOptions.defaults() : WriteOptions.defaults().withFormat(format);
    GraphFormat written = options.formatOf(destination.name());
    Instance instance;
    WriteOptions described;
    if (written == GraphFormat.GRAPHML) {
      GraphFile loaded = input.load(file, terminal);
      instance = loaded.instance();
      described = options.withAttributes(loaded.attributes());
    } else {
      instance = input.read(file, terminal);
      described = options;
    }
    destination.write(out -> GraphFiles.write(instance, out, described));
    if (!instance.costs().isUniform()) {
      if (written == GraphFormat.PACE) {
        terminal.note(destination.name() + ": PACE has no weights, so only the edges are written");
      } else if (listsOnlyEdges(instance)) {
        terminal.note(destination.name() + ": no weight is negative, so read it with --weighted");
      }
    }
    if (input.insertCost != null || input.deleteCost != null) {
      terminal.note("a file does not hold --insert-cost and --delete-cost; give them again");
    }
    Costs costs = instance.costs();
    BigDecimal insertion = costs.toDecimal(costs.insertion());
    if (input.insertCost == null
        && costs.insertion() > 0
        && insertion.compareTo(BigDecimal.ONE) != 0) {
      terminal.note(
          "a file does not hold the score of pairs that are not listed; read it with --insert-cost "
              + insertion.toPlainString());
    }
    return ExitStatus.DONE;
  }

  private static boolean listsOnlyEdges(Instance instance) {
    Graph listed = instance.costs().listedPairs();
    return IntStream.range(0, listed.vertexCount())
        .allMatch(
            u -> Arrays.stream(listed.neighbors(u)).allMatch(v -> instance.graph().hasEdge(u, v)));
  }
}
