package io.fedit.qtm.internal.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.QuasiThresholdRecognition;
import io.fedit.listing.Subgraphs;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.cluster.ClusterMove;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LocalMoveTest {
  @Property(seed = "1", tries = 600)
  void eachMoveIsTheCheapestWayToReattachItsVertex(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.of(random, Families.quasiThreshold(), 9);
    int n = problem.graph().vertexCount();
    Skeleton start =
        problem.mode() == EditMode.INSERT_AND_DELETE
            ? randomSkeleton(random, n)
            : Skeleton.trivial(problem);
    checkMoves(problem, LocalMove::start, start, random);
  }

  @Property(seed = "2", tries = 200)
  void eachClusterMoveIsTheCheapestWayToReattachItsVertex(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.of(random, Families.cluster(), 8);
    checkMoves(problem, ClusterMove::new, Skeleton.trivial(problem), random);
  }

  @Property(seed = "3", tries = 300)
  void coldMovesReportTheirGainAfterAnyHistory(@ForAll long seed, @ForAll boolean sortPaths) {
    Random random = new Random(seed);
    int n = 5 + random.nextInt(40);
    Graph noisy = TestGraphs.random(random, n, 0.08);
    Graph graph = TestGraphs.forest(random, n).closure(noisy.labels());
    Edits.Builder flips = Edits.builder(graph);
    noisy.forEachEdge(flips::add);
    Problem problem =
        Problem.of(
            RandomProblems.instance(random, flips.build().apply()), Families.quasiThreshold());
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Noise noise = new Noise(seed, true);
    Mover mover =
        new LocalMove(weights, DynamicForest.of(randomSkeleton(random, n), sortPaths), noise);
    for (int step = 0; step < 60; step++) {
      noise.setTemperature(2 * weights.typicalCost);
      mover.move(random.nextInt(n));
      mover.moveGroups(random.nextInt(n));
      noise.setTemperature(0);
      long before = problem.cost(edits(problem, mover.solution()));
      int v = random.nextInt(n);
      double gain = step % 2 == 0 ? mover.move(v) : mover.moveGroups(v);
      assertThat(gain)
          .isNotNegative()
          .isEqualTo((double) (before - problem.cost(edits(problem, mover.solution()))));
    }
  }

  @Property(seed = "4", tries = 500)
  void insertionIsInclusionMinimal(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Problem.of(TestGraphs.random(random, 9), Families.quasiThreshold());
    Noise noise = new Noise(seed, random.nextBoolean());
    int[] order = Renumbering.identity(problem.graph().vertexCount());
    noise.shuffle(order, 0, order.length);
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Edits edits = edits(problem, InsertionStart.of(weights, order, noise, true, () -> false));
    for (int subset = 0; subset < 1 << edits.size(); subset++) {
      Edits.Builder part = Edits.builder(problem.graph());
      for (int i = 0; i < edits.size(); i++) {
        if ((subset >> i & 1) != 0) {
          part.add(edits.source(i), edits.target(i));
        }
      }
      assertThat(QuasiThresholdRecognition.of(part.build().apply()).skeleton().isPresent())
          .isEqualTo(subset == (1 << edits.size()) - 1);
    }
  }

  @Example
  void tiesAreBrokenUniformly() {
    // Vertex 0 touches the roots of three trees, each too large to adopt.
    Graph graph = TestGraphs.of(10, 1, 2, 1, 3, 4, 5, 4, 6, 7, 8, 7, 9, 0, 1, 0, 4, 0, 7);
    SignedGraph weights = SignedGraph.of(Instance.of(graph), EditMode.INSERT_AND_DELETE);
    Mover mover =
        LocalMove.start(
            weights,
            new Skeleton(new int[] {-1, -1, 1, 1, -1, 4, 4, -1, 7, 7}),
            new Noise(1, true));
    Map<Integer, Integer> parents = new HashMap<>();
    for (int i = 0; i < 3000; i++) {
      mover.move(0);
      parents.merge(mover.solution().parents[0], 1, Integer::sum);
    }
    assertThat(parents).containsOnlyKeys(1, 4, 7);
    assertThat(parents.values()).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
  }

  private static void checkMoves(
      Problem problem, Mover.Factory movers, Skeleton start, Random random) {
    int n = problem.graph().vertexCount();
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Mover mover = movers.start(weights, start, new Noise(random.nextLong(), random.nextBoolean()));
    for (int step = 0; step < Math.min(n, 6); step++) {
      int v = random.nextInt(n);
      Edits before = edits(problem, mover.solution());
      double gain = mover.move(v);
      Edits after = edits(problem, mover.solution());
      assertThat(problem.cost(after)).isEqualTo(cheapestReattachment(problem, before, v));
      assertThat(gain).isEqualTo((double) (problem.cost(before) - problem.cost(after)));
    }
  }

  /** Tries every neighbourhood for v, and leaves the other pairs as they are. */
  private static long cheapestReattachment(Problem problem, Edits edits, int v) {
    int[] others = IntStream.range(0, problem.graph().vertexCount()).filter(u -> u != v).toArray();
    long best = Problem.INFINITE;
    for (int flips = 0; flips < 1 << others.length; flips++) {
      Edits.Builder builder = Edits.builder(problem.graph());
      edits.forEach(
          (a, b) -> {
            if (a != v && b != v) {
              builder.add(a, b);
            }
          });
      for (int i = 0; i < others.length; i++) {
        if ((flips >> i & 1) != 0) {
          builder.add(v, others[i]);
        }
      }
      Edits candidate = builder.build();
      if (problem.cost(candidate) < best
          && Subgraphs.find(candidate.apply(), problem.family()).isEmpty()) {
        best = problem.cost(candidate);
      }
    }
    return best;
  }

  private static Skeleton randomSkeleton(Random random, int n) {
    Forest forest = TestGraphs.forest(random, n);
    int[] parents = new int[n];
    Arrays.setAll(parents, forest::parent);
    return new Skeleton(parents);
  }

  private static Edits edits(Problem problem, Solution skeleton) {
    return skeleton.edits(problem.graph(), Renumbering.identity(skeleton.vertexCount()));
  }
}
