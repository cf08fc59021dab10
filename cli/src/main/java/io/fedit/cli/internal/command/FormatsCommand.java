package io.fedit.cli.internal.command;

import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.io.GraphFormat;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the file formats of graphs. */
@Command(name = "formats", description = "List the file formats that are read and written.")
final class FormatsCommand implements Subcommand {
  private static final String ROW = "%-9s %-12s %-29s %s%n";

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public ExitStatus run(Terminal terminal) {
    PrintWriter out = terminal.out();
    if (json) {
      List<Json> formats = Arrays.stream(GraphFormat.values()).map(FormatsCommand::json).toList();
      out.println(new Json().put("formats", formats));
      return ExitStatus.DONE;
    }
    out.printf(ROW, "name", "use", "endings", "content");
    for (GraphFormat format : GraphFormat.values()) {
      String use = format.isWritable() ? "read, write" : "read";
      out.printf(
          ROW, format.id(), use, "." + String.join(" .", format.endings()), format.description());
    }
    out.println();
    out.println("Any may be gzipped. Ending and content tell the format; --format NAME overrules.");
    return ExitStatus.DONE;
  }

  private static Json json(GraphFormat format) {
    return new Json()
        .put("name", format.id())
        .put("endings", format.endings())
        .put("writable", format.isWritable())
        .put("description", format.description());
  }
}
