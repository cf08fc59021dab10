package io.fedit.cli;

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
}
