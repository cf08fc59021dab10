package io.fedit.qtm.internal.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.generator.PlantedGraph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.Region;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.SkeletonEdits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The parts of the first pass over a large graph. */
class FirstPassTest {
  @Property(seed = "1", tries = 300)
  void theGreedyStartGivesEachVertexItsBestPathAndKnowsWhereItsEditsAre(@ForAll long seed) {
    Problem problem = RandomProblems.of(new Random(seed), Families.quasiThreshold(), 70);
    Graph graph = problem.graph();
    SignedGraph weights = SignedGraph.of(problem.instance(), EditMode.INSERT_AND_DELETE);
    int[] order = Renumbering.byDescendingDegree(graph);
    GreedyStart greedy = new GreedyStart(weights, order);
    Skeleton start = greedy.build(1);

    for (int i = 0; i < order.length; i++) {
      long best = 0;
      for (int earlier = 0; earlier < i; earlier++) {
        best = Math.max(best, pathScore(problem.instance(), start, order[i], order[earlier]));
      }
      assertThat(pathScore(problem.instance(), start, order[i], start.parents[order[i]]))
          .isEqualTo(best);
    }
    assertThat(SkeletonEdits.update(start, Edits.none(graph), greedy.misfits(), 1))
        .isEqualTo(edits(graph, start));
  }

  @Example
  void threadsChangeNeitherTheStartNorItsEdits() {
    Graph graph = PlantedGraph.builder(20_000).edits(3000).shuffled(true).build().graph();
    SignedGraph weights = SignedGraph.of(Instance.of(graph), EditMode.INSERT_AND_DELETE);
    int[] order = Renumbering.byDescendingDegree(graph);
    Skeleton alone = new GreedyStart(weights, order).build(1);
    GreedyStart shared = new GreedyStart(weights, order);

    assertThat(shared.build(4).parents).isEqualTo(alone.parents);
    assertThat(SkeletonEdits.update(alone, Edits.none(graph), shared.misfits(), 4))
        .isEqualTo(edits(graph, alone));
    assertThat(alone.edits(graph, Renumbering.identity(order.length), 4))
        .isEqualTo(edits(graph, alone));
  }

  @Example
  void groupsShareTheWorkAndKeepASplitTreeTogether() {
    PlantedGraph planted = PlantedGraph.builder(20_000).edits(3000).build();
    int[] parents = new int[20_000];
    Arrays.setAll(parents, planted.skeleton()::parent);
    for (int v = 0; v < parents.length; v++) {
      parents[v] = planted.skeleton().depth(v) == 1 && v % 3 == 0 ? Forest.NO_PARENT : parents[v];
    }
    Skeleton split = new Skeleton(parents);
    SignedGraph weights = SignedGraph.of(Instance.of(planted.graph()), EditMode.INSERT_AND_DELETE);
    List<Region> groups =
        TreeGroups.of(weights, split, edits(planted.graph(), split), 3, new Noise(1, true));

    assertThat(groups).hasSize(3).allMatch(group -> group.vertices().length > 4000);
    int[] groupOf = new int[parents.length];
    for (int group = 0; group < 3; group++) {
      for (int v : groups.get(group).vertices()) {
        groupOf[v] = group;
      }
    }
    for (int v = 0; v < parents.length; v++) {
      if (split.subtreeSize[v] >= 20) {
        assertThat(groupOf[v]).isEqualTo(groupOf[planted.skeleton().root(v)]);
      }
    }
  }

  @Property(seed = "2", tries = 200)
  void theEliminationStartDeletesNothingAndJoinsNoComponents(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 30, 0.07);
    Edits edits = edits(graph, EliminationStart.of(graph));

    assertThat(edits.deletions()).isZero();
    assertThat(Partition.components(edits.apply()).count())
        .isEqualTo(Partition.components(graph).count());
  }

  private static long pathScore(Instance instance, Skeleton skeleton, int vertex, int parent) {
    long score = 0;
    for (int above = parent; above != Forest.NO_PARENT; above = skeleton.parents[above]) {
      score += (instance.graph().hasEdge(vertex, above) ? 1 : -1) * instance.cost(vertex, above);
    }
    return score;
  }

  private static Edits edits(Graph graph, Skeleton skeleton) {
    return Edits.between(graph, Forest.of(skeleton.parents).closure(graph.labels()));
  }
}
