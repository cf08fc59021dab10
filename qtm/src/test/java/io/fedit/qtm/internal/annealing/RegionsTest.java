package io.fedit.qtm.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.EditMode;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.internal.UnionFind;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.qtm.internal.cotree.CotreeSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Regions and crossover, on skeletons and on cotrees. */
class RegionsTest {
  private static final int N = 40;

  @Property(seed = "1", tries = 200)
  void regionsAreDisjointAndTheirGainsAddUp(@ForAll long seed, @ForAll boolean cotrees) {
    Random random = new Random(seed);
    SignedGraph weights = weights(random, N);
    Solution whole = solution(random, N, cotrees);
    List<Region> regions =
        Regions.of(weights, whole, 3 + random.nextInt(3 * N), new Noise(seed, true));
    int[] position = new int[whole.nodeCount()];
    regions.forEach(region -> region.number(position));
    assertThat(regions.stream().flatMapToInt(region -> Arrays.stream(region.vertices())))
        .doesNotHaveDuplicates();

    List<Solution> parts = new ArrayList<>();
    double gain = 0;
    for (Region region : regions) {
      SignedGraph inside = weights.induced(region.vertices(), position);
      Solution part = solution(random, region.vertices().length, cotrees);
      gain += part.score(inside) - region.partOf(whole, position).score(inside);
      parts.add(part);
    }
    Solution replaced = Region.replace(whole, regions, parts);

    assertThat(replaced.score(weights)).isEqualTo(whole.score(weights) + gain);
    for (int i = 0; i < regions.size(); i++) {
      assertThat(edges(graph(replaced).induced(regions.get(i).vertices())))
          .isEqualTo(edges(graph(parts.get(i))));
    }
  }

  @Property(seed = "3", tries = 100)
  void aSkeletonMeltsFromItsLargestClique(@ForAll long seed) {
    Solution solution = solution(new Random(seed), 9, false);
    Graph graph = graph(solution);
    int largest = 0;
    for (int set = 0; set < 1 << 9; set++) {
      int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
      if (graph.induced(members).edgeCount() == members.length * (members.length - 1) / 2) {
        largest = Math.max(largest, members.length);
      }
    }

    assertThat(solution.cliqueToMelt()).isEqualTo(largest);
  }

  @Example
  void regionsFollowTheDeletedEdges() {
    Graph paths = TestGraphs.of(8, 0, 2, 2, 4, 4, 6, 1, 3, 3, 5, 5, 7);
    SignedGraph weights = SignedGraph.of(Instance.of(paths), EditMode.INSERT_AND_DELETE);
    List<Region> regions =
        Regions.of(weights, new Skeleton(Solution.noParents(8)), 8, new Noise(1, true));
    assertThat(
            regions.stream()
                .map(region -> Arrays.stream(region.vertices()).sorted().boxed().toList()))
        .containsExactlyInAnyOrder(List.of(0, 2, 4, 6), List.of(1, 3, 5, 7));
  }

  @Property(seed = "2", tries = 200)
  void crossoverTakesTheBetterSideOfEachBlock(@ForAll long seed, @ForAll boolean cotrees) {
    Random random = new Random(seed);
    Instance instance = RandomProblems.instance(random, TestGraphs.random(random, N, 0.5));
    Solution holder = inGroupsOfFive(random, cotrees);
    Solution challenger = inGroupsOfFive(random, cotrees);
    SignedGraph weights = SignedGraph.of(instance, EditMode.INSERT_AND_DELETE);

    Graph mixed = graph(Crossover.of(weights, holder, challenger));

    UnionFind joined = new UnionFind(N);
    graph(holder).forEachEdge(joined::union);
    graph(challenger).forEachEdge(joined::union);
    Partition blocks = Partition.of(IntStream.range(0, N).map(joined::find).toArray());
    int edgeCount = 0;
    for (int block = 0; block < blocks.count(); block++) {
      int[] members = blocks.members(block);
      Graph held = graph(holder).induced(members);
      Graph challenging = graph(challenger).induced(members);
      Instance part = instance.induced(members);
      Graph better = cost(part, held) < cost(part, challenging) ? held : challenging;
      assertThat(mixed.induced(members)).isEqualTo(better);
      edgeCount += better.edgeCount();
    }
    assertThat(mixed.edgeCount()).isEqualTo(edgeCount);
  }

  private static long cost(Instance instance, Graph edited) {
    return instance.cost(Edits.between(instance.graph(), edited));
  }

  private static SignedGraph weights(Random random, int n) {
    Instance instance = RandomProblems.instance(random, TestGraphs.random(random, n, 0.3));
    return SignedGraph.of(instance, EditMode.INSERT_AND_DELETE);
  }

  private static Solution solution(Random random, int n, boolean cotree) {
    Forest forest = TestGraphs.forest(random, n);
    Skeleton skeleton = new Skeleton(IntStream.range(0, n).map(forest::parent).toArray());
    return cotree ? CotreeSolution.ofSkeleton(skeleton) : skeleton;
  }

  private static Solution inGroupsOfFive(Random random, boolean cotree) {
    int[] parents = new int[N];
    for (int v = 0; v < N; v++) {
      int back = random.nextInt(v % 5 + 1);
      parents[v] = back == 0 ? Forest.NO_PARENT : v - back;
    }
    return cotree ? CotreeSolution.ofSkeleton(new Skeleton(parents)) : new Skeleton(parents);
  }

  private static Graph graph(Solution solution) {
    int n = solution.vertexCount();
    return solution.edits(TestGraphs.of(n), Renumbering.identity(n)).apply();
  }

  private static List<List<Integer>> edges(Graph graph) {
    List<List<Integer>> edges = new ArrayList<>();
    graph.forEachEdge((u, v) -> edges.add(List.of(u, v)));
    return edges;
  }
}
