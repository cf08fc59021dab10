package io.fedit.cli.internal.edit;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Edits for a graph whose file numbers its vertices and has their labels in comments. If the labels
 * are numbers too, bare pairs may mean either: PACE solvers write the first, and release 1.0.0
 * wrote the second.
 */
final class NumberedSolution {
  private final byte[] content;
  private final String name;
  private final Graph graph;

  NumberedSolution(byte[] content, String name, Graph graph) {
    this.content = content;
    this.name = name;
    this.graph = graph;
  }

  /** Takes the library's reading, unless only the other one leaves a free graph. */
  List<Edits> read(Family family, Consumer<String> notes) {
    List<Edits> usual = SolutionFiles.readSolutions(new ByteArrayInputStream(content), name, graph);
    if (usual.size() > 1 || !hasBarePairs()) {
      return usual;
    }
    int n = graph.vertexCount();
    Edits byNumber = readWith(Labels.numbered(n, 1));
    Edits byLabel = readWith(Labels.computed(n, graph::label));
    if (byNumber == null || byLabel == null || byNumber.equals(byLabel)) {
      return usual;
    }
    Edits first = usual.get(0);
    Edits second = first.equals(byNumber) ? byLabel : byNumber;
    boolean firstIsFree = isFree(first, family);
    if (firstIsFree && first.equals(byNumber)) {
      return usual;
    }
    Edits chosen = !firstIsFree && isFree(second, family) ? second : first;
    notes.accept(
        (name
                + ": its numbers fit both the graph's label comments and its vertex numbers; read as ")
            + (chosen.equals(byLabel) ? "labels, which fedit 1.0.0 wrote" : "vertex numbers")
            + ". Under a header 'source target' they are always labels");
    return List.of(chosen);
  }

  private boolean hasBarePairs() {
    return name.matches("(?i).*\\.(sol|pace|gr)\\.gz")
        || (content.length > 0 && Character.isDigit(content[0]));
  }

  /** Returns null if the file does not fit these names of the vertices. */
  private @Nullable Edits readWith(Labels labels) {
    Graph named = Graph.builder(labels).build();
    try {
      Edits.Builder edits = Edits.builder(graph);
      SolutionFiles.readSolutions(new ByteArrayInputStream(content), name, named)
          .get(0)
          .forEach(edits::add);
      return edits.build();
    } catch (GraphFileException misfit) {
      return null;
    }
  }

  private static boolean isFree(Edits edits, Family family) {
    return Subgraphs.find(edits.apply(), family).isEmpty();
  }
}
