package io.fedit.graph.io;

import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.io.internal.solution.EditsReader;
import io.fedit.graph.io.internal.solution.FixedPairsReader;
import io.fedit.graph.io.internal.solution.VertexTableReader;
import io.fedit.graph.io.internal.text.FileNames;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes and reads edits, communities and skeletons, by the labels of their graph. The files are
 * tables as {@link TableWriter} writes them; reading is as tolerant as for edge lists. Every
 * failure is a {@link GraphFileException}. Thread-safe.
 *
 * <pre>{@code
 * Output.write(Path.of("edits.csv"), out -> SolutionFiles.writeEdits(edits, out));
 * }</pre>
 */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Writes {@code source target action}. The endings .sol, .pace and .gr give the PACE solution
   * format instead: a pair on each line, and no header. Its vertices are numbers if the graph came
   * from PACE or METIS, and else labels. For many solutions see {@link EditsWriter}.
   */
  public static void writeEdits(Edits edits, Output out) {
    if (FileNames.isPaceSolution(out.name())) {
      writePaceSolution(edits, out);
      return;
    }
    TableWriter table = TableWriter.start(out, "source", "target", "action");
    for (int i = 0; i < edits.size(); i++) {
      EditsWriter.cells(table, edits, i).endRow();
    }
  }

  private static void writePaceSolution(Edits edits, Output out) {
    Labels own = edits.graph().labels();
    Labels labels = own.isNumberedInFile() ? Labels.numbered(own.size(), 1) : own;
    for (int i = 0; i < edits.size(); i++) {
      String source = out.field(labels.get(edits.source(i)), ' ');
      String target = out.field(labels.get(edits.target(i)), ' ');
      // One pair in the other order tells the reader that these numbers are not the labels.
      boolean turned =
          i == 0 && own.isNumberedInFile() && EditsReader.areOrderedLabels(source, target, own);
      out.append(turned ? target : source)
          .append(" ")
          .append(turned ? source : target)
          .append("\n");
    }
  }

  /** Writes {@code vertex community}, with communities numbered from 0. */
  public static void writeCommunities(Partition communities, Labels labels, Output out) {
    checkSize(communities.vertexCount(), labels);
    TableWriter table = TableWriter.start(out, "vertex", "community");
    for (int v = 0; v < labels.size(); v++) {
      table.cell(labels.get(v)).cell(communities.partOf(v)).endRow();
    }
  }

  /** Writes {@code vertex parent depth}. A root has an empty parent and the depth 0. */
  public static void writeSkeleton(Forest skeleton, Labels labels, Output out) {
    checkSize(skeleton.vertexCount(), labels);
    TableWriter table = TableWriter.start(out, "vertex", "parent", "depth");
    for (int v = 0; v < labels.size(); v++) {
      int parent = skeleton.parent(v);
      table.cell(labels.get(v)).cell(parent == Forest.NO_PARENT ? "" : labels.get(parent));
      table.cell(skeleton.depth(v)).endRow();
    }
  }

  static void checkSize(int vertexCount, Labels labels) {
    if (vertexCount != labels.size()) {
      throw new IllegalArgumentException(
          labels.size() + " labels for " + vertexCount + " vertices");
    }
  }

  /** Reads a file with one solution; see {@link #readSolutions(Path, Graph)}. */
  public static Edits readEdits(Path file, Graph graph) {
    List<Edits> solutions = readSolutions(file, graph);
    if (solutions.size() > 1) {
      throw new GraphFileException(
          file.toString(), 0, "expected one solution, but found " + solutions.size(), null);
    }
    return solutions.get(0);
  }

  /**
   * Reads the one or more solutions of a table of edits or a PACE solution. An unknown vertex, a
   * repeated pair and an action that does not fit the graph are errors.
   */
  public static List<Edits> readSolutions(Path file, Graph graph) {
    return Lines.read(file, new ReadSettings(), lines -> EditsReader.read(lines, graph));
  }

  /** Reads solutions from a stream, which stays open. Its name appears in messages. */
  public static List<Edits> readSolutions(InputStream in, String name, Graph graph) {
    return Lines.read(in, name, new ReadSettings(), lines -> EditsReader.read(lines, graph));
  }

  /**
   * Reads rows {@code source target state}, in which the state is {@code edge} or {@code no-edge}.
   * An unknown vertex is an error. A pair may be given both states, which leaves no solution.
   */
  public static FixedPairs readFixedPairs(Path file, Labels labels) {
    return Lines.read(file, new ReadSettings(), lines -> FixedPairsReader.read(lines, labels));
  }

  /** Reads fixed pairs from a stream, which stays open. Its name appears in messages. */
  public static FixedPairs readFixedPairs(InputStream in, String name, Labels labels) {
    return Lines.read(in, name, new ReadSettings(), lines -> FixedPairsReader.read(lines, labels));
  }

  /** Reads a table that gives each vertex once, and beside it any name of its community. */
  public static Partition readCommunities(Path file, Labels labels) {
    return Lines.read(
        file, new ReadSettings(), lines -> VertexTableReader.communities(lines, labels));
  }

  /** Reads a table that gives each vertex once, and beside it its parent or nothing. */
  public static Forest readSkeleton(Path file, Labels labels) {
    return Lines.read(file, new ReadSettings(), lines -> VertexTableReader.skeleton(lines, labels));
  }
}
