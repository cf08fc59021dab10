package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.ListerFlags;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.io.TableWriter;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams the copies as a table. */
@Command(
    name = "list",
    description =
        "List the forbidden subgraphs, each once, with its vertices in the pattern's order.")
final class ListCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  Path file = Path.of("-");

  @Mixin FamilyFlags forbidden = new FamilyFlags();

  @Option(names = "--limit", paramLabel = "N", description = "Stop after this many subgraphs.")
  long limit = Long.MAX_VALUE;

  @Mixin ListerFlags lister = new ListerFlags();
  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  private long listed;

  @Override
  public ExitStatus run(Terminal terminal) {
    if (limit < 0) {
      throw new CommandException("--limit must not be negative: " + limit);
    }
    Family family = forbidden.family();
    OutputTarget destination = output.destination(terminal, file);
    Graph graph = input.read(file, terminal).graph();
    Consumer<CopyVisitor> listing = lister.listing(graph, family);
    List<Pattern> patterns = family.patterns();
    String[] columns =
        new String[1 + patterns.stream().mapToInt(Pattern::size).max().orElseThrow()];
    Arrays.setAll(columns, i -> i == 0 ? "pattern" : "v" + i);
    destination.write(
        out -> {
          TableWriter table = TableWriter.start(out, columns);
          if (limit > 0) {
            listing.accept(
                (pattern, copy) -> {
                  table.cell(patterns.get(pattern).name());
                  for (int i = 0; i < columns.length - 1; i++) {
                    table.cell(i < copy.length ? graph.label(copy[i]) : "");
                  }
                  table.endRow();
                  return ++listed < limit;
                });
          }
        });
    return ExitStatus.DONE;
  }
}
