package io.fedit.cli;

/**
 * One command, annotated for picocli and listed in {@link FeditCommand}. It fails by throwing a
 * {@link CommandException} or one of the library's exceptions, which {@link Failures} words.
 */
interface Subcommand {
  ExitStatus run(Terminal terminal);
}
