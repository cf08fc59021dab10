package io.fedit.cli;

import io.fedit.graph.io.WriteOptions;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The mixin of commands with one output. */
final class OutputFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, whose ending picks the format. Default: standard output.")
  Path path = Path.of("-");

  /** Checks the output; call it before the work. */
  Destination destination(Terminal terminal, Path... inputs) {
    return Destination.of(path, terminal, List.of(inputs));
  }

  /** Also refuses an ending that does not suit a table. */
  Destination tableDestination(Terminal terminal, Path... inputs) {
    Destination destination = destination(terminal, inputs);
    if (!OutputPlan.suitsTable(destination.name())) {
      throw new CommandException(destination.name() + ": this is a table, so use .tsv or .csv");
    }
    return destination;
  }

  /** Also refuses an ending that names no writable graph format. */
  Destination graphDestination(Terminal terminal, Path... inputs) {
    Destination destination = destination(terminal, inputs);
    WriteOptions.defaults().formatOf(destination.name());
    return destination;
  }
}
