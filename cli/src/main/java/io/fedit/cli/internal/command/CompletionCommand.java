package io.fedit.cli.internal.command;

import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the completion script, made from the commands' own declarations. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "%nUse it with: source <(fedit completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public ExitStatus run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("fedit", FeditCommand.parserFor()));
    return ExitStatus.DONE;
  }
}
