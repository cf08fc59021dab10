package io.fedit.cli.internal.command;

import io.fedit.cli.Main;
import io.fedit.cli.internal.flags.Converters;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command line, with the list of subcommands. */
@Command(
    name = "fedit",
    description =
        "Inserts and deletes edges at least cost until a graph has no induced subgraph from a"
            + " family, which reveals its communities and their hierarchy.",
    versionProvider = FeditCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nStart with 'fedit edit FILE'. 'fedit COMMAND --help' explains a command.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:the answer is no",
      "2:bad usage or input",
      "3:a limit or resource ran out with no answer",
      "70:a fault in fedit or a plug-in",
      "130:interrupted"
    })
public final class FeditCommand {
  /** In the order of the help. */
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          // Editing
          EditCommand.class,
          SweepCommand.class,
          CheckCommand.class,
          EditorsCommand.class,
          // Subgraphs
          CountCommand.class,
          ListCommand.class,
          FamiliesCommand.class,
          CensusCommand.class,

          // Files
          ConvertCommand.class,
          GenerateCommand.class,
          FormatsCommand.class,

          // Structure and drawing
          DominanceCommand.class,
          SpineCommand.class,
          BackboneCommand.class,
          LayoutCommand.class,

          // The command itself
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** Builds only the subcommand that the arguments name, since reflecting on all takes long. */
  public static CommandLine parserFor(String... args) {
    List<Class<? extends Subcommand>> named =
        SUBCOMMANDS.stream()
            .filter(type -> args.length > 0 && args[0].equals(nameOf(type)))
            .toList();
    CommandLine parser = new CommandLine(new FeditCommand());
    for (Class<? extends Subcommand> type : named.isEmpty() ? SUBCOMMANDS : named) {
      CommandLine subcommand = new CommandLine(type);
      subcommand.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
      parser.addSubcommand(subcommand);
    }
    Converters.register(parser);
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  private static String nameOf(Class<? extends Subcommand> type) {
    return type.getAnnotation(Command.class).name();
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"fedit " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
