package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.PluginFlags;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Editors;
import io.fedit.editing.Option;
import io.fedit.editing.Solver;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the installed editors with the options they declare. */
@Command(name = "editors", description = "List the editors and the options that --set takes.")
final class EditorsCommand implements Subcommand {
  @Parameters(paramLabel = "NAME", description = "Show only these editors.")
  List<String> names = new ArrayList<>();

  @CommandLine.Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin PluginFlags plugins = new PluginFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    Editors editors = plugins.editors();
    List<Solver> solvers =
        (names.isEmpty() ? editors.names() : names).stream().map(editors::named).toList();
    if (json) {
      terminal
          .out()
          .println(new Json().put("editors", solvers.stream().map(EditorsCommand::json).toList()));
    } else {
      solvers.forEach(solver -> print(solver, terminal.out()));
      terminal.out().println("Choose with 'fedit edit FILE --editor NAME --set KEY=VALUE'.");
    }
    return ExitStatus.DONE;
  }

  private static void print(Solver solver, PrintWriter out) {
    out.println(solver.name() + ": " + solver.editor().description());
    for (Option<?> option : solver.editor().options()) {
      out.println("  " + option.key() + "=" + option.defaultText() + "  (" + option.type() + ")");
      out.println("      " + option.help());
    }
    out.println();
  }

  private static Json json(Solver solver) {
    return new Json()
        .put("name", solver.name())
        .put("description", solver.editor().description())
        .put("exact", solver.editor().isExact())
        .put("options", solver.editor().options().stream().map(EditorsCommand::json).toList());
  }

  private static Json json(Option<?> option) {
    return new Json()
        .put("key", option.key())
        .put("type", option.type())
        .put("default", option.defaultText())
        .put("help", option.help());
  }
}
