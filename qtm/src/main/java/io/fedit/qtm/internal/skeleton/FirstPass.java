package io.fedit.qtm.internal.skeleton;

import io.fedit.editing.EditMode;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.qtm.internal.annealing.Crossover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.SkeletonEdits;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.annealing.Workspace;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way to a good skeleton: a {@link Descent} from no edges at all or, on a large graph,
 * a {@link GreedyStart} and then a descent in each group of trees, side by side.
 */
final class FirstPass {
  /** A graph of more than this {@link SignedGraph#size} is cut into groups of trees. */
  static final long LARGE = 1 << 22;

  private static final int MOST_ROUNDS = 12;

  /** A round that gains less than this share of the cost has stalled. Two in a row are the end. */
  private static final double LEAST_ROUND_GAIN = 0.0006;

  // Each group is copied and gets a mover, so its size is limited: at first, and in later cuts.
  private static final long SMALL_GROUP = 1 << 25;
  private static final long LARGE_GROUP = 1 << 27;

  /** Each further thread adds so many groups, so that those which end early find more work. */
  private static final int GROUPS_PER_THREAD = 5;

  /** Each tree looks at every group, so their number has to be limited. */
  private static final int MOST_THREADS = 32;

  /** Each cut hides other moves, so a graph is cut up to so many times. */
  private static final int MOST_CUTS = 4;

  /** One cut is enough if it hides less than this share of the arcs. */
  private static final double HARMLESS_CUT = 0.02;

  /** Up to here, doubles hold whole numbers exactly. */
  private static final double EXACT = 0x1p52;

  private final Run run;
  private final Workspace workspace;
  private final SignedGraph graph;
  private final Noise noise;
  private final boolean sortPaths;

  /** Takes a workspace that is numbered as the problem is. */
  FirstPass(Run run, Workspace workspace, Noise noise, boolean sortPaths) {
    this.run = run;
    this.workspace = workspace;
    this.graph = workspace.graph;
    this.noise = noise;
    this.sortPaths = sortPaths;
  }

  /** Improves a start, or makes one. The result may yet edit fixed pairs. */
  Solution from(@Nullable Skeleton start) {
    if (run.shouldStop()) {
      return start != null ? start : greedy();
    }
    return graph.size() > LARGE ? inGroups(start != null ? start : greedy()) : asAWhole(start);
  }

  private Skeleton greedy() {
    Graph input = run.problem().graph();
    GreedyStart greedy = new GreedyStart(graph, Renumbering.byDescendingDegree(input));
    Skeleton start = greedy.build(run.threads());
    workspace.offer(
        start, SkeletonEdits.update(start, Edits.none(input), greedy.misfits(), run.threads()));
    return start;
  }

  private Solution asAWhole(@Nullable Skeleton given) {
    int[] order = Renumbering.byDescendingDegree(run.problem().graph());
    SignedGraph sorted = graph.renumbered(order);
    Solution start = given == null ? Skeleton.trivial(run.problem()) : given.renumbered(order);
    double cost = sorted.idealScore() - start.score(sorted);
    boolean isExact =
        graph.weights == null
            && run.problem().mode() == EditMode.INSERT_AND_DELETE
            && (graph.edgeWeight + graph.penalty) * (double) graph.size() + cost < EXACT;
    Descent descent = new Descent(sorted, start, noise, sortPaths);
    boolean stalled = false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = cost;
      DoublePredicate stop =
          sofar -> {
            if (isExact) {
              run.announceCost((long) (before - sofar));
            }
            return run.shouldStop();
          };
      // A round of groups costs as much as three others, so it waits until those gain little.
      double gain = round == 0 || stalled ? descent.playAll(stalled, stop) : descent.play(stop);
      cost -= gain;
      if (round == 0 && given == null && run.shouldStop()) {
        // The vertices that the round has not reached may be left without any edge.
        return Crossover.of(
            graph, descent.solution().renumbered(Renumbering.inverse(order)), greedy());
      }

      boolean little = gain <= LEAST_ROUND_GAIN * cost;
      if ((little && stalled) || run.shouldStop()) {
        break;
      }
      stalled = little;
    }
    return descent.solution().renumbered(Renumbering.inverse(order));
  }

  /** The first cut keeps all threads busy. If it hides too many moves, later ones are coarser. */
  private Solution inGroups(Solution start) {
    int groups =
        GROUPS_PER_THREAD * (Math.min(run.threads(), MOST_THREADS) - 1)
            + (int) (1 + graph.size() / SMALL_GROUP);
    Solution best = start;
    for (int cut = 0; cut < MOST_CUTS && !run.shouldStop(); cut++) {
      GroupDescent descent = new GroupDescent(graph, workspace.offer(best), sortPaths);
      best = descent.play(run, workspace, best, groups, noise);
      groups = (int) (1 + graph.size() / LARGE_GROUP);
      if (descent.hiddenShare() < HARMLESS_CUT) {
        break;
      }
    }
    return best;
  }
}
