package io.fedit.cli;

import io.fedit.cli.internal.command.FeditCommand;
import io.fedit.cli.internal.command.Subcommand;
import io.fedit.cli.internal.flags.PluginFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.cli.internal.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code fedit} command. */
public final class Main {
  private Main() {}

  /** Runs one command and ends the process with its exit status. */
  public static void main(String[] args) {
    // Both spare start-up time: picocli's converters that we never use, and generated classes.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    if (args.length > 0 && (args[0].equals("edit") || args[0].equals("sweep"))) {
      PluginFlags.preload();
    }
    System.exit(run(Terminal.system(), args).code());
  }

  static ExitStatus run(Terminal terminal, String... args) {
    ExitStatus status = ExitStatus.DONE;
    try {
      status = dispatch(terminal, args);
      terminal.flush();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      // A reader that has seen enough, such as head, is no failure.
      if (!Failures.isClosedPipe(e)) {
        status = Failures.report(e, terminal);
      }
    }
    return terminal.interruption().isRequested() ? ExitStatus.INTERRUPTED : status;
  }

  private static ExitStatus dispatch(Terminal terminal, String[] args) {
    CommandLine parser = FeditCommand.parserFor(args);
    parser.setOut(terminal.out());
    ParseResult parsed = parser.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.DONE;
    }
    if (!parsed.hasSubcommand()) {
      terminal.printError(parser.getUsageMessage().stripTrailing());
      return ExitStatus.BAD_INPUT;
    }
    while (parsed.hasSubcommand()) {
      parsed = parsed.subcommand();
    }
    return ((Subcommand) parsed.commandSpec().userObject()).run(terminal);
  }
}
