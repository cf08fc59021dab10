package io.fedit.cli.internal.command;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.io.Arcs;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.TableWriter;
import io.fedit.listing.QuadCensus;
import io.fedit.listing.TriadCensus;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the quad or triad census as a table. */
@Command(
    name = "census",
    description =
        "Count the subgraphs on four vertices, and the roles of each vertex or edge in them.")
final class CensusCommand implements Subcommand {
  enum Level {
    GRAPH,
    VERTEX,
    EDGE
  }

  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--per",
      paramLabel = "LEVEL",
      description =
          "graph (the default) for totals; vertex or edge for a row each, with a column for each orbit.")
  Level level = Level.GRAPH;

  @Option(
      names = "--directed",
      description = "Read a directed edge list and count its triads, per graph or vertex.")
  boolean directed;

  @Option(names = "--json", description = "Write the totals as one JSON object.")
  boolean json;

  @Mixin OutputFlags output = new OutputFlags();
  @Mixin InputFlags input = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    if (directed && level == Level.EDGE) {
      throw new CommandException("--directed counts per graph or vertex, not per edge");
    }
    if (json && level != Level.GRAPH) {
      throw new CommandException(
          "--json gives the totals only; leave it out for a table per vertex or edge");
    }
    OutputTarget destination = output.destination(terminal, file);
    if (directed) {
      writeTriads(readArcs(terminal), destination);
    } else {
      writeQuads(input.read(file, terminal).graph(), destination);
    }
    return ExitStatus.DONE;
  }

  private Arcs readArcs(Terminal terminal) {
    ReadOptions options = input.options().withNotes(terminal::note);
    return Terminal.isStandard(file)
        ? GraphFiles.readArcs(terminal.in(), "standard input", options)
        : GraphFiles.readArcs(file, options);
  }

  private void writeTriads(Arcs arcs, OutputTarget destination) {
    TriadCensus census =
        TriadCensus.of(
            arcs.labels().size(),
            IntStream.range(0, arcs.size()).map(arcs::source).toArray(),
            IntStream.range(0, arcs.size()).map(arcs::target).toArray());
    if (level == Level.GRAPH) {
      destination.write(out -> writeTotals(census.totals(), out));
    } else {
      destination.write(
          out -> writeVertices(arcs.labels(), TriadCensus.vertexOrbits(), census::ofVertex, out));
    }
  }

  private void writeQuads(Graph graph, OutputTarget destination) {
    if (level == Level.VERTEX && graph.vertexCount() > QuadCensus.MAX_VERTICES_FOR_VERTEX_ORBITS) {
      throw new CommandException(
          "--per vertex takes up to "
              + QuadCensus.MAX_VERTICES_FOR_VERTEX_ORBITS
              + " vertices, but this is a "
              + graph);
    }
    QuadCensus census = QuadCensus.of(graph);
    destination.write(
        out -> {
          switch (level) {
            case GRAPH -> writeTotals(census.totals(), out);
            case VERTEX ->
                writeVertices(graph.labels(), QuadCensus.vertexOrbits(), census::ofVertex, out);
            case EDGE -> writeEdges(graph, census, out);
          }
        });
  }

  private void writeTotals(Map<String, BigInteger> totals, Output out) {
    if (json) {
      out.append(new Json().put("counts", totals) + "\n");
    } else {
      TableWriter table = TableWriter.start(out, directed ? "triad" : "quad", "count");
      totals.forEach((name, count) -> table.cell(name).cell(new BigDecimal(count)).endRow());
    }
  }

  private static void writeVertices(
      Labels labels, List<String> orbits, IntFunction<long[]> counts, Output out) {
    TableWriter table = start(out, orbits, "vertex");
    for (int v = 0; v < labels.size(); v++) {
      endRow(table.cell(labels.get(v)), counts.apply(v));
    }
  }

  private static void writeEdges(Graph graph, QuadCensus census, Output out) {
    TableWriter table = start(out, QuadCensus.edgeOrbits(), "source", "target");
    graph.forEachEdge(
        (u, v) -> endRow(table.cell(graph.label(u)).cell(graph.label(v)), census.ofEdge(u, v)));
  }

  private static TableWriter start(Output out, List<String> orbits, String... keys) {
    return TableWriter.start(
        out, Stream.concat(Stream.of(keys), orbits.stream()).toArray(String[]::new));
  }

  private static void endRow(TableWriter table, long[] counts) {
    for (long count : counts) {
      table.cell(count);
    }
    table.endRow();
  }
}
