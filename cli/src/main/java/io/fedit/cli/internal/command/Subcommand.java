package io.fedit.cli.internal.command;

import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Terminal;

/**
 * One command, annotated for picocli and listed in {@link FeditCommand}. It fails by throwing a
 * {@code CommandException} or one of the library's exceptions, which {@code Failures} words.
 */
public interface Subcommand {
  ExitStatus run(Terminal terminal);
}
