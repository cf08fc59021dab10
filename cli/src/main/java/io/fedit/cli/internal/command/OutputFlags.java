package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.OutputPlan;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.io.WriteOptions;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin of commands with one output. */
final class OutputFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, whose ending picks the format. Default: standard output.")
  Path path = Path.of("-");

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  /** Checks the output; call it before the work. */
  OutputTarget destination(Terminal terminal, Path... inputs) {
    boolean plain =
        command.commandLine().getParseResult().matchedOptionValue("--no-formula-guard", false);
    return OutputTarget.of(path, terminal, List.of(inputs)).withFormulaGuard(!plain);
  }

  /** Also refuses an ending that does not suit a table. */
  OutputTarget tableDestination(Terminal terminal, Path... inputs) {
    OutputTarget destination = destination(terminal, inputs);
    if (!OutputPlan.suitsTable(destination.name())) {
      throw new CommandException(destination.name() + ": this is a table, so use .tsv or .csv");
    }
    return destination;
  }

  /** Also refuses an ending that names no writable graph format. */
  OutputTarget graphDestination(Terminal terminal, Path... inputs) {
    OutputTarget destination = destination(terminal, inputs);
    WriteOptions.defaults().formatOf(destination.name());
    return destination;
  }
}
