package io.fedit.spark.internal.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import io.fedit.editing.Budget;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.io.internal.pairs.CostPolicy;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.listing.Subgraphs;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Settings;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tasks do, without Spark and against brute force. */
class PartsTest {
  private static final int VERTICES = 6;

  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "claw,C4"})
  void roundsOfAnyBlocksKeepASolutionAndABound(String family) {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Sample sample = new Sample(random, family);
      List<Vertex> vertices = sample.vertices;
      long cost = Long.MAX_VALUE;
      for (int round = 0; round < 3; round++) {
        int[] blockOf = random.ints(VERTICES, 0, 2).toArray();
        List<Vertex> next = new ArrayList<>();
        for (int index : new int[] {0, 1}) {
          List<Vertex> block = new ArrayList<>(vertices);
          block.removeIf(v -> blockOf[(int) v.solved().community()] != index);
          if (block.isEmpty()) {
            continue;
          }
          Subproblem part = new Subproblem(block, sample.costs, sample.editor);
          if (round == 0) {
            part.edit(sample.editor.chosen(), Budget.unlimited());
          } else {
            part.improve(sample.editor.chosen(), Budget.unlimited());
          }
          Shard.unpack(Shard.pack(block.iterator())).forEachRemaining(next::add);
        }
        vertices = next;
        Tally tally = sample.check(vertices);
        assertThat(tally.cost).isLessThanOrEqualTo(cost);
        cost = tally.cost;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "claw,C4"})
  void wholeComponentsAreProvedAndEvenNoTimeGivesASolution(String family) {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      Sample sample = new Sample(random, family);
      assertThat(sample.editWhole(Duration.ofMinutes(10)).isOptimal()).isTrue();
      assertThat(sample.editWhole(Duration.ZERO).vertices).isEqualTo(VERTICES);
    }
  }

  @Test
  void componentsAreDealtForthAndBack() {
    assertThat(LongStream.range(0, 8).mapToInt(rank -> WholeComponents.taskOf(rank, 3)))
        .containsExactly(0, 1, 2, 2, 1, 0, 0, 1);
  }

  @Test
  void blocksKeepBothLimitsAndAnOversizedVertexStaysAlone() {
    long[][] sizes = {{6, 1}, {4, 1}, {1, 1}, {99, 1}, {0, 2}, {0, 1}, {0, 1}};
    List<Community> sorted =
        IntStream.range(0, sizes.length)
            .mapToObj(id -> new Community(0, id % 2, sizes[id][0], sizes[id][1], new long[] {id}))
            .toList();
    assertThat(cut(sorted, true))
        .containsExactly(List.of(0L, 1L), List.of(2L), List.of(3L), List.of(4L, 5L), List.of(6L));
  }

  @Test
  void onlyATreeThatNoBlockHoldsIsCut() {
    long[][] paths = {{0}, {1}, {1, 2}, {1, 3}, {4}, {5}, {5, 6}, {5, 7}, {5, 8}, {9}};
    List<Community> sorted =
        Arrays.stream(paths).map(path -> new Community(0, 0, 1, 1, path)).toList();
    assertThat(cut(sorted, true))
        .containsExactly(
            List.of(0L), List.of(1L, 2L, 3L), List.of(4L), List.of(5L, 6L, 7L), List.of(8L, 9L));
    assertThat(cut(sorted, false)).map(List::size).containsExactly(3, 3, 3, 1);
  }

  /** Returns the ids in each block of at most 10 pairs and 3 vertices. */
  private static List<List<Long>> cut(List<Community> sorted, boolean wholeTrees) {
    return Lists.newArrayList(Blocks.cut(sorted.iterator(), new Capacity(10, 3), wholeTrees))
        .stream()
        .map(
            block ->
                block.stream()
                    .flatMapToLong(order -> Arrays.stream(order.keys))
                    .sorted()
                    .boxed()
                    .toList())
        .toList();
  }

  /** A random weighted graph, both as the library's problem and as vertices. */
  private static final class Sample {
    final Settings settings = new Settings();
    final CostModel costs;
    final LocalEditor editor;
    final Problem problem;
    final List<Vertex> vertices = new ArrayList<>();

    Sample(Random random, String family) {
      settings.family = family;
      ReadSettings options = new ReadSettings();
      options.costScale = 3;
      options.insertCost = BigDecimal.valueOf(2);
      costs =
          CostModel.of(
              new CostPolicy(new Source("", options), null), options, Range.closed(-3.0, 3.0));
      editor = new LocalEditor(settings);
      GraphBuilder graph = Graph.builder(VERTICES);
      Costs.Builder listed = Costs.builder(VERTICES, 3).insertion(6);
      List<Vertex> owners = new ArrayList<>();
      for (int u = 0; u < VERTICES; u++) {
        LongArrayList targets = new LongArrayList();
        LongArrayList weights = new LongArrayList();
        for (int v = u + 1; v < VERTICES; v++) {
          int kind = random.nextInt(4);
          long cost = random.nextInt(10);
          if (kind > 0) {
            listed.set(u, v, cost);
            targets.add(v);
            weights.add(kind > 1 ? cost : ~cost);
          }
          if (kind > 1) {
            graph.addEdge(u, v);
          }
        }
        owners.add(Vertex.unedited(u, 0, targets.toLongArray(), weights.toLongArray()));
      }
      problem = editor.problem(Instance.of(graph.build(), listed.build()));
      Partition parts = Partition.components(problem.graph());
      for (Vertex v : owners) {
        vertices.add(Vertex.unedited(v.id(), parts.partOf((int) v.id()), v.targets(), v.weights()));
      }
    }

    Tally editWhole(Duration time) {
      return check(
          Lists.newArrayList(
              Shard.unpack(WholeComponents.editAll(vertices.iterator(), settings, costs, time))));
    }

    /** Asserts that the vertices hold a solution, its cost, and a bound. */
    Tally check(List<Vertex> solved) {
      Edits.Builder builder = Edits.builder(problem.graph());
      solved.forEach(
          v -> Arrays.stream(v.solved().edits()).forEach(w -> builder.add((int) v.id(), (int) w)));
      Edits edits = builder.build();
      Tally tally = Tally.of(solved.iterator());
      assertThat(Subgraphs.find(edits.apply(), problem.family())).isEmpty();
      assertThat(tally.cost).isEqualTo(units(problem.cost(edits)));
      assertThat(tally.bound).isLessThanOrEqualTo(units(BruteForce.optimum(problem)));
      assertThat(tally.insertions).isEqualTo(edits.insertions());
      assertThat(tally.communities).isEqualTo(Partition.components(edits.apply()).count());
      return tally;
    }

    private long units(long ofTheLibrary) {
      return costs.toUnits(problem.instance().costs().toDecimal(ofTheLibrary));
    }
  }
}
