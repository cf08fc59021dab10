package io.fedit.relaxation.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Problem;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.BitGraph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.HalfSumSearch;
import io.fedit.relaxation.internal.RowDraft;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.RowStore;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.MatrixColumns;
import io.fedit.relaxation.internal.dense.MatrixHalfSums;
import io.fedit.relaxation.internal.dense.MatrixRows;
import io.fedit.relaxation.internal.dense.Model;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks each row that a separator writes against all solutions on seven vertices, or six. A
 * solution is a bit mask with the edges in its low half and the inversions in its high half.
 */
class RowValidityTest {
  private static final int N = 7;
  private static final long[] SKELETONS = allSkeletons();

  @Test
  void skeletonsAreAllTheQuasiThresholdGraphs() {
    assertThat(Arrays.stream(SKELETONS).mapToInt(mask -> (int) mask).distinct().sorted().toArray())
        .isEqualTo(
            Arrays.stream(BruteForce.freeGraphs(Families.quasiThreshold(), N)).sorted().toArray());
  }

  @Test
  void pathRowsHold() {
    assertThat(longestValidRow(new PathRows(), N, solutions(Families.quasiThreshold(), N)))
        .isEqualTo(5);
  }

  @Test
  void nonEdgeRowsHold() {
    assertThat(longestValidRow(new NonEdgeRows(), N, solutions(Families.quasiThreshold(), N)))
        .isGreaterThan(11);
  }

  @Test
  void skeletonStarsHold() {
    assertThat(longestValidRow(new StarRows(true), N, SKELETONS)).isGreaterThan(5);
  }

  @Test
  void clusterStarsHold() {
    assertThat(longestValidRow(new StarRows(false), N, solutions(Families.cluster(), N)))
        .isGreaterThan(5);
  }

  @Test
  void starCoversHold() {
    assertThat(longestValidRow(new StarCover(true), N, SKELETONS)).isGreaterThan(5);
    assertThat(longestValidRow(new StarCover(false), N, solutions(Families.cluster(), N)))
        .isGreaterThan(5);
  }

  @Test
  void facetsHold() {
    for (Facet facet : Facet.OF_SKELETONS) {
      assertThat(longestValidRow(new FacetRows(List.of(facet)), N, SKELETONS)).isGreaterThan(2);
    }
    for (Facet facet : Facet.OF_COGRAPHS) {
      assertThat(
              longestValidRow(new FacetRows(List.of(facet)), 6, solutions(Families.cograph(), 6)))
          .isEqualTo(9);
    }
  }

  @Test
  void partitionRowsHold() {
    assertThat(longestValidRow(new PartitionRows(), N, solutions(Families.cluster(), N)))
        .isGreaterThan(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cograph", "threshold", "split", "split-cluster", "C5,P5", "claw", "3K1"})
  void patternRowsHold(String name) {
    Family family = Families.parse(name);
    assertThat(longestValidRow(new PatternRows(family), 6, solutions(family, 6))).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "quasi-threshold, CYCLES",
    "cluster, CYCLES",
    "cograph, CYCLES",
    "quasi-threshold, ELIMINATION",
    "cluster, ELIMINATION",
    "cograph, ELIMINATION"
  })
  void halfSumsHold(String name, HalfSumSearch search) {
    Family family = Families.parse(name);
    Oracle oracle = new Oracle(solutions(family, N));
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Model model = Model.ofEverySolution(Problem.of(TestGraphs.random(random, N, 0.5), family));
      FractionalGraph graph = new FractionalGraph(model.graph());
      MatrixColumns columns = new MatrixColumns(model, graph);
      MatrixRows rows = new MatrixRows(model, columns, new SplittableRandom(i), false);
      for (int round = 0; round < 12; round++) {
        rows.bound();
        DualAscent.recentre(columns.state);
        new PatternRows(family).separate(point(graph, rows, random));
        IntStream.range(0, 8).forEach(pass -> rows.ascend());
        IntStream.range(0, columns.state.size).forEach(columns::publish);
      }
      MatrixHalfSums.separate(search, point(graph, oracle, random), rows.rows(), columns);
    }
    assertThat(oracle.checked).hasSizeGreaterThan(10);
  }

  private static int longestValidRow(RowSource separator, int n, long[] solutions) {
    Oracle oracle = new Oracle(solutions);
    Random random = new Random(1);
    double[] values = {0, 0.34, 0.5, 0.75, 1, 1};
    for (int i = 0; i < 600 && oracle.checked.size() < 120; i++) {
      FractionalGraph graph = new FractionalGraph(BitGraph.empty(n));
      for (int v = 0; v < n; v++) {
        for (int u = 0; u < v; u++) {
          graph.set(u, v, (float) values[random.nextInt(values.length)]);
          oracle.inversions[u][v] = graph.value[u][v] * random.nextInt(3) / 2;
        }
      }
      FractionalPoint point = point(graph, oracle, random);
      point.round = random.nextInt(40);
      separator.separate(point);
    }
    assertThat(oracle.checked).hasSizeGreaterThan(10);
    return oracle.longest;
  }

  private static FractionalPoint point(FractionalGraph graph, RowStore store, Random random) {
    FractionalPoint point =
        new FractionalPoint(
            graph, store, new SplittableRandom(random.nextLong()), () -> false, false);
    point.begin(0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    return point;
  }

  private static long[] solutions(Family family, int n) {
    return Arrays.stream(BruteForce.freeGraphs(family, n)).asLongStream().toArray();
  }

  private static long[] allSkeletons() {
    LongSet masks = new LongOpenHashSet();
    int[] parents = new int[N];
    for (int code = 0; code < Math.pow(N, N); code++) {
      // A vertex that is its own parent is a root.
      for (int v = 0, rest = code; v < N; v++, rest /= N) {
        parents[v] = rest % N;
      }
      long mask = 0;
      for (int v = 0; v < N && mask >= 0; v++) {
        for (int u = v, depth = 0; parents[u] != u && mask >= 0; depth++) {
          u = parents[u];
          mask =
              u == v || depth > N
                  ? -1
                  : mask | bit(Variables.edge(u, v)) | (u > v ? bit(Variables.inversion(u, v)) : 0);
        }
      }
      masks.add(Math.max(0, mask));
    }
    return masks.toLongArray();
  }

  private static long bit(int variable) {
    long pair = BruteForce.bit(Variables.first(variable), Variables.second(variable));
    return Variables.isEdge(variable) ? pair : pair << 32;
  }

  /** Takes the rows, and fails on one that cuts off a solution. */
  private static final class Oracle implements RowStore {
    private final long[] solutions;
    private final float[][] inversions = new float[N][N];
    private final LongSet checked = new LongOpenHashSet();
    private int longest;

    Oracle(long[] solutions) {
      this.solutions = solutions;
    }

    @Override
    public boolean precedes(int u, int v) {
      return u < v;
    }

    @Override
    public float inversion(int u, int v) {
      return inversions[Math.min(u, v)][Math.max(u, v)];
    }

    @Override
    public int add(RowDraft row) {
      row.spellOut();
      long hash = row.limit;
      for (int k = 0; k < row.length; k++) {
        hash += Rows.hashOfTerm(row.coefficients[k], row.variables[k]);
      }
      if (checked.add(hash)) {
        longest = Math.max(longest, row.length);
        assertThat(largestSum(row)).isLessThanOrEqualTo(row.limit);
      }
      return row.length;
    }

    private int largestSum(RowDraft row) {
      long[] bits =
          Arrays.stream(row.variables, 0, row.length).mapToLong(RowValidityTest::bit).toArray();
      int most = Integer.MIN_VALUE;
      for (long solution : solutions) {
        int sum = 0;
        for (int k = 0; k < row.length; k++) {
          sum += (solution & bits[k]) != 0 ? row.coefficients[k] : 0;
        }
        most = Math.max(most, sum);
      }
      return most;
    }
  }
}
