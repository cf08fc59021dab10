package io.fedit.qtm.internal.cotree;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Cotree;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.CographRecognition;
import io.fedit.listing.Families;
import io.fedit.qtm.QtmPlugin;
import io.fedit.qtm.internal.annealing.Groups;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CotreeMoveTest {
  @Property(seed = "1", tries = 400)
  void afterAnyHistoryAMoveIsTheCheapestWayToReattachItsVertex(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.of(random, Families.cograph(), 9);
    int n = problem.graph().vertexCount();
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Noise noise = new Noise(seed, true);
    CotreeMove mover =
        new CotreeMove(weights, CotreeSolution.ofSkeleton(Skeleton.trivial(problem)), noise);
    for (int step = 0; step < Math.min(n, 4); step++) {
      stir(mover, noise, weights, random);
      int v = random.nextInt(n);
      Edits before = edits(problem, mover.solution());
      double gain = mover.move(v);
      long after = problem.cost(edits(problem, mover.solution()));
      assertThat(after).isEqualTo(cheapestReattachment(problem, before, v));
      assertThat(gain).isEqualTo((double) (problem.cost(before) - after));
    }
  }

  @Property(seed = "2", tries = 200)
  void movesOfModulesReportTheirGainAndLeaveAReducedCotree(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 5 + random.nextInt(40);
    Graph planted = cograph(random, n);
    Graph graph = flips(random, planted, 0.1).apply();
    Problem problem = Problem.of(RandomProblems.instance(random, graph), Families.cograph());
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Noise noise = new Noise(seed, true);
    CotreeMove mover =
        new CotreeMove(weights, CotreeSolution.of(Edits.between(graph, planted)), noise);
    for (int step = 0; step < 20; step++) {
      stir(mover, noise, weights, random);
      Solution before = mover.solution();
      double gain = mover.moveGroups(random.nextInt(n));
      Solution after = mover.solution();
      long saved = problem.cost(edits(problem, before)) - problem.cost(edits(problem, after));
      assertThat(gain)
          .isNotNegative()
          .isEqualTo((double) saved)
          .isEqualTo(after.score(weights) - before.score(weights));
      assertThat(IntStream.range(0, after.nodeCount())).noneMatch(after::isOnlyChild);
    }
  }

  @Property(seed = "4", tries = 200)
  void afterAnyMovesEachComponentHasATreeIdOfItsOwn(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(12);
    Problem empty = Problem.of(TestGraphs.of(n), Families.cograph());
    DynamicCotree tree =
        new DynamicCotree(CotreeSolution.of(Edits.between(empty.graph(), cograph(random, n))));
    for (int step = 0; step < 40; step++) {
      int top = ancestor(tree, random.nextInt(n), random.nextInt(3));
      int other = random.nextInt(n);
      int[] moving = new int[n];
      if (top == tree.root) {
        continue;
      }
      int count = tree.leaves(top, moving);
      tree.detach(top);
      boolean alone = IntStream.of(moving).limit(count).anyMatch(v -> v == other);
      int node = alone ? tree.root : ancestor(tree, other, 1 + random.nextInt(3));
      int[] joined = new int[n + 1];
      int joinedCount = 0;
      for (int child = tree.firstChild(node);
          child != Groups.NONE;
          child = tree.nextSibling(child)) {
        joined[joinedCount] = child;
        joinedCount += random.nextInt(2);
      }
      tree.attach(top, node, joined, joinedCount);

      Partition components = Partition.components(edits(empty, tree.solution()).apply());
      for (int v = 0; v < n; v++) {
        int id = tree.treeOf[v];
        assertThat(IntStream.range(0, n).filter(u -> tree.treeOf[u] == id).toArray())
            .isEqualTo(components.members(components.partOf(v)))
            .hasSize(tree.treeSize(id));
      }
    }
  }

  private static int ancestor(DynamicCotree tree, int node, int steps) {
    return steps == 0 || node == tree.root ? node : ancestor(tree, tree.parent(node), steps - 1);
  }

  @Example
  void twoCliquesMergeInOneMove() {
    // Two cliques of four, with edges on 12 of the 16 pairs between them.
    Edits.Builder cliques = Edits.builder(TestGraphs.of(8));
    Edits.Builder all = Edits.builder(TestGraphs.of(8));
    TestGraphs.random(new Random(0), 8, 1)
        .forEachEdge(
            (u, v) -> {
              if (u / 4 == v / 4) {
                cliques.add(u, v);
              }
              if (u / 4 == v / 4 || (u + v) % 4 != 0) {
                all.add(u, v);
              }
            });
    Problem problem = Problem.of(all.build().apply(), Families.cograph());
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    CotreeMove mover =
        new CotreeMove(weights, CotreeSolution.of(cliques.build()), new Noise(1, true));

    assertThat(IntStream.range(0, 8).mapToDouble(mover::moveGroups).sum()).isEqualTo(12 - 4);
  }

  @Property(seed = "3", tries = 100)
  void aSkeletonAndItsCotreeAreTheSameGraph(@ForAll long seed) {
    Forest forest = TestGraphs.forest(new Random(seed), 20);
    Skeleton skeleton = new Skeleton(IntStream.range(0, 20).map(forest::parent).toArray());
    Problem problem = Problem.of(TestGraphs.of(20), Families.cograph());
    assertThat(edits(problem, CotreeSolution.ofSkeleton(skeleton)))
        .isEqualTo(edits(problem, skeleton));
  }

  @Example
  void aDenseNoisyCographNeedsNoMoreEditsThanWerePlanted() {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Edits planted = flips(random, cograph(random, 120), 0.05);
      Problem problem = Problem.of(planted.apply(), Families.cograph());
      assertThat(Editors.of(new QtmPlugin()).named("cograph-mover").edit(problem).edits().size())
          .isLessThanOrEqualTo(planted.size());
    }
  }

  /** Makes some noisy moves, and leaves the temperature at 0. */
  private static void stir(CotreeMove mover, Noise noise, SignedGraph weights, Random random) {
    noise.setTemperature(2 * weights.typicalCost);
    for (int i = 0; i < 6; i++) {
      mover.move(random.nextInt(weights.vertexCount()));
      mover.moveGroups(random.nextInt(weights.vertexCount()));
    }
    noise.setTemperature(0);
  }

  /** Tries every neighbourhood for v, and leaves the other pairs as they are. */
  private static long cheapestReattachment(Problem problem, Edits edits, int v) {
    int[] others = IntStream.range(0, problem.graph().vertexCount()).filter(u -> u != v).toArray();
    Graph edited = edits.apply();
    long best = Problem.INFINITE;
    for (int flips = 0; flips < 1 << others.length; flips++) {
      Edits.Builder builder = Edits.builder(edited);
      for (int i = 0; i < others.length; i++) {
        if ((flips >> i & 1) != 0) {
          builder.add(v, others[i]);
        }
      }
      Graph candidate = builder.build().apply();
      long cost = problem.cost(Edits.between(problem.graph(), candidate));
      if (cost < best && CographRecognition.cotree(candidate).isPresent()) {
        best = cost;
      }
    }
    return best;
  }

  private static Graph cograph(Random random, int n) {
    Cotree.Builder builder = Cotree.builder(n);
    IntArrayList tops = IntArrayList.wrap(Renumbering.identity(n));
    while (tops.size() > 1) {
      int one = tops.removeInt(random.nextInt(tops.size()));
      int other = tops.removeInt(random.nextInt(tops.size()));
      tops.add(random.nextBoolean() ? builder.series(one, other) : builder.parallel(one, other));
    }
    return builder.build().graph(Labels.numbered(n, 0));
  }

  private static Edits flips(Random random, Graph graph, double share) {
    Edits.Builder flips = Edits.builder(graph);
    TestGraphs.random(random, graph.vertexCount(), share).forEachEdge(flips::add);
    return flips.build();
  }

  private static Edits edits(Problem problem, Solution solution) {
    return solution.edits(problem.graph(), Renumbering.identity(solution.vertexCount()));
  }
}
