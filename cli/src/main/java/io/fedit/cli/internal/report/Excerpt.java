package io.fedit.cli.internal.report;

import io.fedit.cli.internal.terminal.Json;
import io.fedit.editing.Result;
import io.fedit.graph.Cotree;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.CographRecognition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * As much of a result as a browser can draw. Vertices are renumbered: the largest community first,
 * and within each by descending degree, so a community that is cut short keeps the top of its
 * hierarchy. Without a solution, the input's components take the place of communities.
 */
final class Excerpt {
  private static final int MAX_VERTICES = 5_000;
  // The input's edges and the inserted ones together.
  private static final int MAX_EDGES = 100_000;
  // So many of the largest communities share the room, lest one giant hide all others.
  private static final int SHARING = 12;

  private final Graph wholeInput;
  private final Graph wholeEdited;
  private final Partition communities;
  private final Optional<Forest> skeleton;
  private final boolean hasCotreeOnly;
  private final int[] position;
  private final int[] vertices;
  // The shown communities: their numbers, and where each starts among the vertices.
  private final IntList numbers = new IntArrayList();
  private final IntList starts = new IntArrayList();
  private final IntList ranks = new IntArrayList();
  private final Graph input;
  private final Graph edited;

  Excerpt(Outcome outcome) {
    Result result = outcome.result();
    wholeInput = result.problem().graph();
    wholeEdited = result.hasSolution() ? result.editedGraph() : wholeInput;
    communities = result.hasSolution() ? outcome.communities() : Partition.components(wholeInput);
    skeleton = result.hasSolution() ? outcome.skeleton() : Optional.empty();
    hasCotreeOnly = result.hasSolution() && skeleton.isEmpty() && result.cotree().isPresent();
    position = new int[wholeInput.vertexCount()];
    Arrays.fill(position, -1);
    vertices = choose();
    starts.add(vertices.length);
    input = wholeInput.induced(vertices);
    edited = wholeEdited.induced(vertices);
  }

  private int[] choose() {
    int[] bySize = Renumbering.identity(communities.count());
    IntArrays.mergeSort(bySize, (a, b) -> communities.size(b) - communities.size(a));
    IntList chosen = new IntArrayList();
    long edges = 0;
    int share = fairShare(bySize);
    for (int community : bySize) {
      int[] members = communities.members(community);
      IntArrays.mergeSort(members, (a, b) -> wholeEdited.degree(b) - wholeEdited.degree(a));
      for (int v : Arrays.copyOf(members, Math.min(members.length, share))) {
        edges += edgesToChosen(v);
        if (chosen.size() == MAX_VERTICES || edges > MAX_EDGES) {
          return chosen.toIntArray();
        }
        if (v == members[0]) {
          numbers.add(community);
          starts.add(chosen.size());
        }
        position[v] = chosen.size();
        chosen.add(v);
        ranks.add(numbers.size() - 1);
      }
    }
    return chosen.toIntArray();
  }

  /** Returns how many vertices a community may show; what small ones leave goes to the large. */
  private int fairShare(int[] bySize) {
    int room = MAX_VERTICES;
    for (int left = Math.min(SHARING, bySize.length); left > 0; left--) {
      int size = communities.size(bySize[left - 1]);
      if (size > room / left) {
        return (room + left - 1) / left;
      }
      room -= size;
    }
    return MAX_VERTICES;
  }

  private long edgesToChosen(int vertex) {
    return IntStream.concat(
            Arrays.stream(wholeInput.neighbors(vertex)),
            Arrays.stream(wholeEdited.neighbors(vertex)))
        .filter(neighbor -> position[neighbor] >= 0)
        .distinct()
        .count();
  }

  Graph input() {
    return input;
  }

  Graph edited() {
    return edited;
  }

  int communityCount() {
    return numbers.size();
  }

  /** Returns the shown vertices of the community with this rank. */
  int[] members(int rank) {
    return IntStream.range(starts.getInt(rank), starts.getInt(rank + 1)).toArray();
  }

  int rankOf(int shownVertex) {
    return ranks.getInt(shownVertex);
  }

  int number(int rank) {
    return numbers.getInt(rank);
  }

  /** Returns the size of a community, however few of its vertices are shown. */
  int size(int rank) {
    return communities.size(numbers.getInt(rank));
  }

  /** Returns all vertices of a community, by their numbers in the whole graph. */
  int[] wholeMembers(int rank) {
    return communities.members(numbers.getInt(rank));
  }

  int wholeVertex(int shownVertex) {
    return vertices[shownVertex];
  }

  /** Returns the number among the shown vertices, or -1. */
  int shownVertex(int wholeVertex) {
    return position[wholeVertex];
  }

  /** Evaluates a function of the whole graph's vertices on the shown ones. */
  <T> List<T> perVertex(IntFunction<T> function) {
    return Arrays.stream(vertices).mapToObj(function).toList();
  }

  Json toJson() {
    List<Json> shown =
        IntStream.range(0, numbers.size())
            .mapToObj(
                rank ->
                    new Json()
                        .put("number", number(rank))
                        .put("size", size(rank))
                        .put("first", starts.getInt(rank))
                        .put("end", starts.getInt(rank + 1)))
            .toList();
    return new Json()
        .put("maxVertices", MAX_VERTICES)
        .put("maxEdges", MAX_EDGES)
        .put("communityCount", communities.count())
        .put("communities", shown)
        .put("labels", perVertex(wholeInput::label))
        .put("degrees", perVertex(wholeEdited::degree))
        .put("parents", skeleton.map(this::parents))
        .put("cotree", hasCotreeOnly ? CographRecognition.cotree(edited).map(this::nodes) : null);
  }

  private Json nodes(Cotree cotree) {
    List<Integer> all = IntStream.range(0, cotree.nodeCount()).boxed().toList();
    return new Json()
        .put("parents", all.stream().map(cotree::parent).toList())
        .put(
            "kinds",
            all.stream().map(node -> cotree.kind(node).name().toLowerCase(Locale.ROOT)).toList());
  }

  private List<Integer> parents(Forest forest) {
    return Arrays.stream(vertices)
        .map(forest::parent)
        .mapToObj(parent -> parent == Forest.NO_PARENT ? parent : position[parent])
        .toList();
  }
}
