package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.internal.Parallel;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the edits that turn a graph into a skeleton's, in one pass over the rows. */
public final class SkeletonEdits {
  private final Solution skeleton;
  private final CsrGraph graph;
  private final int[] original;

  /** The vertices whose rows are scanned, or null for all. */
  private final boolean @Nullable [] suspects;

  /** For each of the graph's vertices, where its subtree starts and ends in the preorder. */
  private final int[] spans;

  private final int[] depths;

  // By range of vertices. The deletions ascend, which spares their sorting.
  private final long[][] deletions;
  private final long[][] insertions;

  private SkeletonEdits(
      Solution skeleton, Graph graph, int[] original, boolean @Nullable [] suspects) {
    this.suspects = suspects;
    int n = graph.vertexCount();
    this.skeleton = skeleton;
    this.graph = CsrGraph.of(graph);
    this.original = original;
    spans = new int[2 * n];
    depths = new int[n];
    for (int v = 0; v < n; v++) {
      depths[original[v]] = skeleton.depth[v];
      spans[2 * original[v]] = skeleton.position[v];
      spans[2 * original[v] + 1] = skeleton.position[v] + skeleton.subtreeSize[v];
    }
    deletions = new long[Parallel.ranges(n)][];
    insertions = new long[Parallel.ranges(n)][];
  }

  /** Takes a graph whose vertex {@code original[i]} is the skeleton's i. */
  static Edits of(Skeleton skeleton, Graph graph, int[] original, int threads) {
    return new SkeletonEdits(skeleton, graph, original, null).addTo(Edits.builder(graph), threads);
  }

  /**
   * Scans only the rows of some suspects, in a skeleton that is numbered as the graph is. Each edit
   * that is not among the earlier ones must have a suspect at one end, an insertion at the lower.
   */
  public static Edits update(Solution skeleton, Edits earlier, boolean[] suspects, int threads) {
    Graph graph = earlier.graph();
    SkeletonEdits scan =
        new SkeletonEdits(skeleton, graph, Renumbering.identity(suspects.length), suspects);
    boolean[] stays = new boolean[earlier.size()];
    Parallel.forRanges(
        threads,
        stays.length,
        () ->
            (from, to) -> {
              for (int i = from; i < to; i++) {
                stays[i] = scan.isEdit(earlier.source(i), earlier.target(i));
              }
            });
    Edits.Builder edits = Edits.builder(graph);
    for (int i = 0; i < stays.length; i++) {
      if (stays[i]) {
        edits.add(earlier.source(i), earlier.target(i));
      }
    }
    return scan.addTo(edits, threads);
  }

  private boolean isEdit(int u, int v) {
    boolean joined = spans[2 * u] < spans[2 * v + 1] && spans[2 * v] < spans[2 * u + 1];
    return joined != graph.hasEdge(u, v);
  }

  private Edits addTo(Edits.Builder edits, int threads) {
    Parallel.forRanges(threads, graph.vertexCount(), () -> new Scan()::rows);
    for (long[][] kind : new long[][][] {deletions, insertions}) {
      for (int range = 0; range < kind.length; range++) {
        for (long pair : kind[range]) {
          edits.add(Pairs.smaller(pair), Pairs.larger(pair));
        }
        kind[range] = new long[0];
      }
    }
    return edits.build();
  }

  /** One thread's part of the pass. */
  private final class Scan {
    private final LongArrayList deleted = new LongArrayList();
    private final LongArrayList inserted = new LongArrayList();
    private int[] buffer = {};

    void rows(int from, int to) {
      for (int u = from; u < to; u++) {
        if (suspects == null || suspects[u]) {
          buffer = IntArrays.grow(buffer, graph.degree(u), 0);
          row(u);
        }
      }
      deletions[from / Parallel.RANGE] = deleted.toLongArray();
      insertions[from / Parallel.RANGE] = inserted.toLongArray();
      deleted.clear();
      inserted.clear();
    }

    /** An insertion is listed at its lower end and, in a full scan, a deletion at its smaller. */
    private void row(int u) {
      int[] targets = graph.targets();
      int first = graph.firstArc(u);
      int degree = graph.degree(u);
      int start = spans[2 * u];
      int end = spans[2 * u + 1];
      int smallest = suspects == null ? u : 0;
      int ancestors = 0;
      int cut = 0;
      // This loop has no branch and writes in order, so its cache misses overlap.
      for (int i = 0; i < degree; i++) {
        int v = targets[first + i];
        int apart = ~((start - spans[2 * v + 1]) & (spans[2 * v] - end)) >> 31;
        ancestors += ((spans[2 * v] - start) & ~apart) >>> 31;
        buffer[i] = apart & ~((v - smallest) >> 31) & (v + 1);
        cut |= buffer[i];
      }
      if (cut != 0) {
        listDeletions(u, degree);
      }
      if (ancestors < depths[u]) {
        insertAncestors(u);
      }
    }

    /** Takes the buffer with one more than each neighbour whose edge is to be listed, or else 0. */
    private void listDeletions(int u, int degree) {
      int count = 0;
      for (int i = 0; i < degree; i++) {
        int v = buffer[i];
        buffer[count] = v;
        count += -v >>> 31;
      }
      for (int i = 0; i < count; i++) {
        deleted.add(Pairs.of(u, buffer[i] - 1));
      }
    }

    /** Walks up from a vertex, along the adjacent ancestors in their order. */
    private void insertAncestors(int u) {
      int start = spans[2 * u];
      int vertex = skeleton.preorder[start];
      int count = 0;
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.target(arc);
        if (spans[2 * v] < start && start < spans[2 * v + 1]) {
          buffer[count++] = spans[2 * v];
        }
      }
      Arrays.sort(buffer, 0, count);
      for (int above = skeleton.parents[vertex];
          above != NO_PARENT;
          above = skeleton.parents[above]) {
        if (count > 0 && buffer[count - 1] == skeleton.position[above]) {
          count--;
        } else {
          inserted.add(Pairs.of(u, original[above]));
        }
      }
    }
  }
}
