package io.fedit.listing.internal.recognition;

import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.QuasiThresholdRecognition;
import io.fedit.listing.Recognizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises the built-in families in near-linear time. */
public final class Recognizers {
  private record Known(Family family, Recognizer recognizer) {}

  // The cheapest tests come first.
  private static final List<Known> KNOWN =
      List.of(
          new Known(Families.cluster(), Recognizers::isCluster),
          new Known(Families.threshold(), Recognizers::isThreshold),
          new Known(Families.split(), graph -> isSplit(sortedDegrees(graph))),
          new Known(Families.splitCluster(), Recognizers::isSplitCluster),
          new Known(Families.quasiThreshold(), Recognizers::isQuasiThreshold),
          new Known(Families.cograph(), Recognizers::isCograph));

  private Recognizers() {}

  public static Optional<Recognizer> of(Family family) {
    for (Known known : KNOWN) {
      if (known.family().forbidsSameAs(family)) {
        return Optional.of(known.recognizer());
      }
    }
    return Optional.empty();
  }

  /** Returns whether the graph is in a built-in class whose graphs are all free of the family. */
  public static boolean isInSubclass(Graph graph, Family family) {
    return KNOWN.stream()
        .anyMatch(known -> known.family().implies(family) && known.recognizer().isFree(graph));
  }

  private static boolean isCluster(Graph graph) {
    Partition components = Partition.components(graph);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (graph.degree(v) != components.size(components.partOf(v)) - 1) {
        return false;
      }
    }
    return true;
  }

  private static boolean isQuasiThreshold(Graph graph) {
    return QuasiThresholdRecognition.of(graph).obstruction().isEmpty();
  }

  /** Cographs are the graphs that merging twins reduces to one vertex. */
  private static boolean isCograph(Graph graph) {
    return TwinKernel.of(graph, 1, 1).length <= 1;
  }

  /** Threshold graphs are the graphs that peeling isolated and universal vertices empties. */
  private static boolean isThreshold(Graph graph) {
    int[] degrees = sortedDegrees(graph);
    int universal = 0;
    for (int low = 0, high = degrees.length - 1; low <= high; ) {
      if (degrees[low] == universal) {
        low++;
      } else if (degrees[high] - universal == high - low) {
        high--;
        universal++;
      } else {
        return false;
      }
    }
    return true;
  }

  private static boolean isSplitCluster(Graph graph) {
    Partition components = Partition.components(graph);
    for (int part = 0; part < components.count(); part++) {
      int[] members = components.members(part);
      if (!isSplit(Arrays.stream(members).map(graph::degree).sorted().toArray())) {
        return false;
      }
    }
    return true;
  }

  /** Hammer and Simeone's test: the vertices of highest degree must form the clique. */
  private static boolean isSplit(int[] ascendingDegrees) {
    long clique = 0;
    long surplus = 0;
    for (int i = ascendingDegrees.length - 1; i >= 0; i--) {
      if (ascendingDegrees[i] >= clique) {
        clique++;
        surplus += ascendingDegrees[i];
      } else {
        surplus -= ascendingDegrees[i];
      }
    }
    return surplus == clique * (clique - 1);
  }

  private static int[] sortedDegrees(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(graph::degree).sorted().toArray();
  }
}
