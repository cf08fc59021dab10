package io.fedit.cli.internal.command;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Instance;
import io.fedit.graph.generator.PlantedGraph;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.graph.io.WriteOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a planted quasi-threshold graph. */
@Command(
    name = "generate",
    description = "Generate a random quasi-threshold graph, disturbed by random edits.",
    footer = "%nExample: fedit generate --vertices 100000 --edits 16000 --shuffle -o planted.graph")
final class GenerateCommand implements Subcommand {
  @Option(
      names = {"-n", "--vertices"},
      paramLabel = "N",
      required = true,
      description = "The number of vertices.")
  int vertices;

  @Option(
      names = {"-k", "--edits"},
      paramLabel = "K",
      description = "The number of random edits, four fifths of them insertions. Default: 0.")
  int edits;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 0.")
  long seed;

  @Option(names = "--shuffle", description = "Number the vertices at random, not tree by tree.")
  boolean shuffle;

  @Mixin OutputFlags output = new OutputFlags();

  @Option(
      names = {"--to", "--format"},
      paramLabel = "NAME",
      description = "The output's format. Default: by ending, or tsv if there is none.")
  @Nullable GraphFormat format;

  @Option(
      names = "--skeleton",
      paramLabel = "OUT",
      description = "Also write the planted skeleton, whose trees are the true communities.")
  @Nullable Path skeleton;

  @Override
  public ExitStatus run(Terminal terminal) {
    OutputTarget graphFile = output.destination(terminal);
    WriteOptions options =
        format == null ? WriteOptions.defaults() : WriteOptions.defaults().withFormat(format);
    WriteOptions checked = options.withFormat(options.formatOf(graphFile.name()));
    OutputTarget skeletonFile = skeleton == null ? null : skeletonFile(skeleton, terminal);
    PlantedGraph planted = generate();
    graphFile.write(out -> GraphFiles.write(Instance.of(planted.graph()), out, checked));
    if (skeletonFile != null) {
      skeletonFile.write(
          out -> SolutionFiles.writeSkeleton(planted.skeleton(), planted.graph().labels(), out));
    }
    terminal.note("generated a " + planted.graph());
    return ExitStatus.DONE;
  }

  private OutputTarget skeletonFile(Path path, Terminal terminal) {
    if (path.toAbsolutePath().normalize().equals(output.path.toAbsolutePath().normalize())) {
      throw new CommandException("the graph and the skeleton need different outputs");
    }
    return OutputTarget.of(path, terminal, List.of());
  }

  private PlantedGraph generate() {
    try {
      return PlantedGraph.builder(vertices).edits(edits).seed(seed).shuffled(shuffle).build();
    } catch (IllegalArgumentException e) {
      throw new CommandException(e);
    }
  }
}
