package io.fedit.cli;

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
