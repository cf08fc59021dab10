package io.fedit.qtm.internal.bounds;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Forest;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Triangles;
import io.fedit.qtm.internal.annealing.Skeleton;
import java.time.Duration;

/**
 * A problem's graph numbered by descending degree, with the triangles that starts and bounds use.
 */
public final class DegreeOrder {
  /** What renumbering and counting take in a cold JVM, and a little time to use them. */
  private static final long NANOS_PER_EDGE = 500;

  public final CsrGraph graph;
  public final int[] triangles;
  private final Problem problem;
  private final int[] original;

  public DegreeOrder(Problem problem) {
    this.problem = problem;
    original = Renumbering.byDescendingDegree(problem.graph());
    graph = Renumbering.apply(problem.graph(), original);
    triangles = Triangles.perArc(graph);
  }

  /** Returns whether the run has the time to build one, which cannot be interrupted. */
  public static boolean fitsInto(Run run) {
    long nanos = NANOS_PER_EDGE * run.problem().graph().edgeCount();
    return run.remaining().map(left -> left.compareTo(Duration.ofNanos(nanos)) > 0).orElse(true);
  }

  long cost(int u, int v) {
    return problem.cost(original[u], original[v]);
  }

  /** Counts the neighbours of one end of an arc's edge that the other end lacks. */
  int exclusiveNeighbors(int end, int arc) {
    return graph.degree(end) - 1 - triangles[arc];
  }

  /** Counts the C4s on the edge of an arc from u, and the P4s that have it in the middle. */
  public long conflicts(int u, int arc) {
    return (long) exclusiveNeighbors(u, arc) * exclusiveNeighbors(graph.target(arc), arc);
  }

  /** Returns the skeleton with these parents, numbered as in the problem. */
  public Skeleton restore(int[] parents) {
    int[] restored = new int[parents.length];
    for (int v = 0; v < parents.length; v++) {
      restored[original[v]] = parents[v] == Forest.NO_PARENT ? parents[v] : original[parents[v]];
    }
    return new Skeleton(restored);
  }
}
