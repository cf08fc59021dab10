package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.internal.search.Searches;
import io.fedit.listing.internal.search.SparseMatcher;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListerTest {
  private static final List<String> CHAINS =
      List.of(
          "P3",
          "P3,K3",
          "P3,C4",
          "P4",
          "C4",
          "C4,P4",
          "P4,C4,2K2",
          "P5",
          "C5",
          "C5,P5",
          "C6,P6",
          "C6",
          "P7,C7",
          "C8,P8",
          "P9,C9");

  @Property(tries = 500, seed = "1")
  void everyMethodMatchesEnumerationOnPathsAndCycles(@ForAll long seed) {
    Random random = new Random(seed);
    Family family = Families.parse(CHAINS.get(random.nextInt(CHAINS.size())));
    int length = family.patterns().get(0).size();
    Graph graph = plantedCycle(random, length);
    for (boolean conflicts : List.of(false, true)) {
      Trial trial = new Trial(graph, family, conflicts, random);
      for (ListingMethod method : ListingMethod.values()) {
        boolean generic = method == ListingMethod.AUTO || method == ListingMethod.MATCHER;
        boolean spareP3 = conflicts && family.name().equals("P3,K3");
        if (generic || (Searches.takesChains(method, length) && !spareP3)) {
          trial.check(method);
        }
      }
    }
  }

  @Property(tries = 500, seed = "2")
  void randomPatternsMatchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Family family = Oracle.randomFamily(random, 6);
    Graph graph = TestGraphs.random(random, 9);
    boolean connected = family.patterns().stream().allMatch(Pattern::isConnected);
    new Trial(connected ? spread(graph, random) : graph, family, random.nextBoolean(), random)
        .check(ListingMethod.AUTO);
  }

  @Property(tries = 300, seed = "3")
  void theSparseMatcherMatchesEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, 10);
    Pattern pattern = Oracle.randomPattern(random, 2 + random.nextInt(7));
    List<String> listed = new ArrayList<>();
    SparseMatcher.forEach(
        graph,
        List.of(pattern),
        (index, copy) -> {
          assertThat(Oracle.isEmbedding(graph, pattern, copy)).isTrue();
          return listed.add(Oracle.key(index, copy));
        });
    assertThat(listed.stream().sorted())
        .containsExactlyElementsOf(Oracle.copies(graph, Family.of("random", pattern)));
  }

  @Property(tries = 100, seed = "4")
  void aVisitorCanBuildAMaximalPacking(@ForAll long seed) {
    Random random = new Random(seed);
    Lister lister =
        Lister.of(Oracle.randomFamily(random, 5), BitGraph.of(TestGraphs.random(random, 14, 0.4)));
    BitGraph used = BitGraph.empty(14);
    lister.forEach(
        used,
        (pattern, copy) -> {
          for (int j = 0; j < copy.length; j++) {
            for (int i = 0; i < j; i++) {
              assertThat(used.hasEdge(copy[i], copy[j])).isFalse();
              used.toggle(copy[i], copy[j]);
            }
          }
          return true;
        });
    assertThat(lister.forEach(used, (pattern, copy) -> false)).isTrue();
  }

  @Example
  void seesEditsAndRefusesMisuse() {
    BitGraph graph = BitGraph.of(TestGraphs.of(3, 0, 1, 1, 2));
    Lister lister = Lister.of(Families.cluster(), graph);
    assertThatIllegalStateException()
        .isThrownBy(() -> lister.forEach((pattern, copy) -> lister.forEach((p, c) -> true)));
    assertThat(lister.forEach((pattern, copy) -> false)).isFalse();
    graph.toggle(0, 2);
    assertThat(lister.forEach((pattern, copy) -> false)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lister.of(Families.cluster(), graph, ListingMethod.CENTRAL_EDGE))
        .withMessage("the lister central-edge takes none of [P3]");
  }

  @Example
  void allocatesNothingForACopy() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    BitGraph graph = BitGraph.of(TestGraphs.random(new Random(1), 70, 0.2));
    BitGraph skipped = BitGraph.empty(70);
    long[] copies = {0};
    CopyVisitor counter = (pattern, copy) -> ++copies[0] > 0;
    for (ListingMethod method : ListingMethod.values()) {
      Lister lister = Lister.of(Families.parse("P3,C4,P4,P5,claw"), graph, method);
      lister.forEach(skipped, counter);
      copies[0] = 0;
      long before = thread.getCurrentThreadAllocatedBytes();
      lister.forEach(skipped, counter);
      for (int v = 1; v < 70; v++) {
        lister.forEachThrough(0, v, counter);
      }
      // The JVM itself allocates a few bytes when it links and compiles.
      assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(copies[0] / 10);
    }
  }

  /** Long induced cycles are rare in random graphs, so one is planted. */
  private static Graph plantedCycle(Random random, int length) {
    int n = length + 4;
    GraphBuilder graph = Graph.builder(n);
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (v < length ? v - u == 1 || v - u == length - 1 : random.nextInt(length) < 2) {
          graph.addEdge(u, v);
        }
      }
    }
    Graph shuffled = graph.build().induced(random.ints(0, n).distinct().limit(n).toArray());
    return spread(shuffled, random);
  }

  /** Sometimes scatters the vertices over several words of the matrix. */
  private static Graph spread(Graph graph, Random random) {
    if (random.nextInt(4) > 0) {
      return graph;
    }
    int n = 127 + random.nextInt(4);
    int[] names = random.ints(0, n).distinct().limit(graph.vertexCount()).toArray();
    GraphBuilder wide = Graph.builder(n);
    graph.forEachEdge((u, v) -> wide.addEdge(names[u], names[v]));
    return wide.build();
  }

  /** Compares all the ways to call a lister with the embeddings that enumeration finds. */
  private static final class Trial {
    @SuppressWarnings("ArrayRecordComponent") // Copies are compared by their keys.
    private record Copy(int pattern, int[] vertices, int[] spare) {
      boolean hasPair(Predicate<int[]> test) {
        for (int u : vertices) {
          for (int v : vertices) {
            if (u < v && !Arrays.equals(spare, new int[] {u, v}) && test.test(new int[] {u, v})) {
              return true;
            }
          }
        }
        return false;
      }

      String key() {
        return Oracle.key(pattern, vertices) + Arrays.toString(spare);
      }
    }

    private final Graph graph;
    private final Family family;
    private final boolean conflicts;
    private final Random random;
    private final List<int[]> spares = new ArrayList<>();
    private final List<Copy> all = new ArrayList<>();

    Trial(Graph graph, Family family, boolean conflicts, Random random) {
      this.graph = graph;
      this.family = family;
      this.conflicts = conflicts;
      this.random = random;
      for (Pattern pattern : family.patterns()) {
        int index = spares.size();
        spares.add(family.sparePair(pattern).filter(pair -> conflicts).orElse(new int[0]));
        Oracle.embeddings(graph, pattern, vertices -> all.add(copy(index, vertices)));
      }
    }

    private Copy copy(int pattern, int[] vertices) {
      int[] spare = Arrays.stream(spares.get(pattern)).map(i -> vertices[i]).sorted().toArray();
      return new Copy(pattern, vertices.clone(), spare);
    }

    void check(ListingMethod method) {
      BitGraph matrix = BitGraph.of(graph);
      Lister lister =
          conflicts
              ? Lister.ofConflicts(family, matrix, method)
              : Lister.of(family, matrix, method);
      BitGraph skipped = BitGraph.of(TestGraphs.random(random, graph.vertexCount(), 0.05));
      Predicate<Copy> open = copy -> !copy.hasPair(pair -> skipped.hasEdge(pair[0], pair[1]));
      expect(copy -> true, lister::forEach);
      expect(open, visitor -> lister.forEach(skipped, visitor));
      for (int round = 0; round < 4 && !all.isEmpty(); round++) {
        int[] some = all.get(random.nextInt(all.size())).vertices();
        int[] ends = random.ints(0, some.length).distinct().limit(2).map(i -> some[i]).toArray();
        int[] sorted = Arrays.stream(ends).sorted().toArray();
        Predicate<Copy> through = copy -> copy.hasPair(pair -> Arrays.equals(pair, sorted));
        expect(through, visitor -> lister.forEachThrough(ends[0], ends[1], visitor));
        expect(
            through.and(open),
            visitor -> lister.forEachThrough(ends[0], ends[1], skipped, visitor));
      }
    }

    private void expect(Predicate<Copy> wanted, Predicate<CopyVisitor> call) {
      Set<String> expected = new TreeSet<>(all.stream().filter(wanted).map(Copy::key).toList());
      List<String> listed = new ArrayList<>();
      boolean complete =
          call.test(
              (pattern, vertices) ->
                  Oracle.isEmbedding(graph, family.patterns().get(pattern), vertices)
                      && listed.add(copy(pattern, vertices).key()));
      assertThat(complete).as("every copy is in the pattern's order").isTrue();
      assertThat(listed.stream().sorted().toList())
          .as(family.name())
          .isEqualTo(List.copyOf(expected));
      if (!listed.isEmpty()) {
        int[] left = {1 + random.nextInt(listed.size())};
        assertThat(call.test((pattern, vertices) -> --left[0] > 0)).isFalse();
        assertThat(left[0]).as("no copy after the stop").isZero();
      }
    }
  }
}
