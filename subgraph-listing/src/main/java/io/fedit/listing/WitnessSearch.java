package io.fedit.listing;

import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.internal.pattern.Traits;
import io.fedit.listing.internal.recognition.Recognizers;
import io.fedit.listing.internal.recognition.TwinKernel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds one copy: narrows the graph down to a part that must hold one, then matches there. */
final class WitnessSearch {
  /** Small components are searched together, up to about this many vertices. */
  private static final int BATCH = 128;

  private WitnessSearch() {}

  static Optional<Witness> find(Graph graph, Family family) {
    if (family.forbidsSameAs(Families.quasiThreshold())) {
      return QuasiThresholdRecognition.of(graph)
          .obstruction()
          .flatMap(part -> match(graph, part, family));
    }
    Optional<Recognizer> recognizer = family.recognizer();
    // Cographs are recognised by removing twins, which is also the quickest way to their witness.
    if (recognizer.isPresent() && !family.forbidsSameAs(Families.cograph())) {
      return recognizer.get().isFree(graph)
          ? Optional.empty()
          : match(graph, shrink(graph, family, recognizer.get()), family);
    }
    if (Recognizers.isInSubclass(graph, family)) {
      return Optional.empty();
    }
    for (int[] vertices : parts(graph, family)) {
      boolean whole = vertices.length == graph.vertexCount();
      Graph part = whole ? graph : graph.induced(vertices);
      if (whole || !Recognizers.isInSubclass(part, family)) {
        int[] kernel =
            TwinKernel.of(part, Traits.mostTwins(family, true), Traits.mostTwins(family, false));
        Optional<Witness> witness =
            match(graph, Arrays.stream(kernel).map(v -> vertices[v]).toArray(), family);
        if (witness.isPresent()) {
          return witness;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns ascending sets that no copy spans. They are small where they can be: a search slows
   * down with the length of its rows, and most sets of an edited graph need none.
   */
  private static List<int[]> parts(Graph graph, Family family) {
    if (!family.hasIndependentComponents()) {
      return List.of(Renumbering.identity(graph.vertexCount()));
    }
    Partition components = Partition.components(graph);
    List<int[]> parts = new ArrayList<>();
    IntArrayList batch = new IntArrayList();
    for (int component = 0; component < components.count(); component++) {
      if (components.size(component) >= BATCH) {
        parts.add(components.members(component));
      } else {
        batch.addElements(batch.size(), components.members(component));
      }
      if (batch.size() >= BATCH || component == components.count() - 1) {
        parts.add(batch.intStream().sorted().toArray());
        batch.clear();
      }
    }
    return parts;
  }

  /**
   * Returns few vertices that still hold a copy. Of one more group than a pattern has vertices,
   * some group can always go, so the graph shrinks geometrically.
   */
  private static int[] shrink(Graph graph, Family family, Recognizer recognizer) {
    int groups = 1 + family.patterns().stream().mapToInt(Pattern::size).max().orElseThrow();
    int[] vertices = IntStream.range(0, graph.vertexCount()).toArray();
    Graph part = graph;
    int group = 0;
    while (vertices.length > 4 * groups) {
      // Most graphs are full of copies, so a bold guess goes first: keep one group alone.
      int[] kept = select(vertices.length, groups, Math.max(0, group - 1), group == 0);
      Graph smaller = part.induced(kept);
      if (!recognizer.isFree(smaller)) {
        int[] before = vertices;
        vertices = Arrays.stream(kept).map(v -> before[v]).toArray();
        part = smaller;
        group = 0;
      } else if (++group > groups) {
        throw new IllegalStateException(
            "the recognizer of " + family.name() + " contradicts its patterns");
      }
    }
    return vertices;
  }

  private static int[] select(int count, int groups, int group, boolean inside) {
    return IntStream.range(0, count)
        .filter(v -> ((long) v * groups / count == group) == inside)
        .toArray();
  }

  private static Optional<Witness> match(Graph graph, int[] vertices, Family family) {
    Graph part = graph.induced(vertices);
    List<Witness> found = new ArrayList<>();
    Family minimal = Family.of(family.name(), Traits.minimalPatterns(family));
    Subgraphs.forEach(
        part,
        minimal,
        (pattern, copy) -> {
          int[] original = Arrays.stream(copy).map(v -> vertices[v]).toArray();
          found.add(new Witness(minimal.patterns().get(pattern), original));
          return false;
        });
    return found.stream().findFirst();
  }
}
