package io.fedit.relaxation.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Problem;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.Model;
import io.fedit.relaxation.internal.OddCycleRows;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    assertThat(longestValidRow(StarRows.ofSkeletons(), N, SKELETONS)).isGreaterThan(5);
  }

  @Test
  void clusterStarsHold() {
    assertThat(longestValidRow(StarRows.ofClusters(), N, solutions(Families.cluster(), N)))
        .isGreaterThan(5);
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
  @ValueSource(strings = {"quasi-threshold", "cluster", "cograph"})
  void oddCycleRowsHold(String name) {
    Family family = Families.parse(name);
    Checker checker = new Checker(solutions(family, N));
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Point point = new Point(N, random);
      DualAscent ascent = new DualAscent(point.model, point.columns, new SplittableRandom(i));
      for (int round = 0; round < 12; round++) {
        ascent.bound();
        ascent.recentre();
        new PatternRows(family).separate(point.separation(ascent::add));
        IntStream.range(0, 8).forEach(pass -> ascent.ascend());
        IntStream.range(0, point.columns.size).forEach(point.columns::publish);
      }
      new OddCycleRows(point.separation(checker), ascent.rows(), point.columns).separate();
    }
    assertThat(checker.checked).hasSizeGreaterThan(10);
  }

  private static int longestValidRow(RowSource separator, int n, long[] solutions) {
    Checker checker = new Checker(solutions);
    Random random = new Random(1);
    for (int i = 0; i < 600 && checker.checked.size() < 120; i++) {
      Point point = new Point(n, random);
      point.scatter();
      separator.separate(point.separation(checker));
    }
    assertThat(checker.checked).hasSizeGreaterThan(10);
    return checker.longest;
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

  private static final class Checker implements FractionalPoint.Sink {
    private final long[] solutions;
    private final LongSet checked = new LongOpenHashSet();
    private int longest;

    Checker(long[] solutions) {
      this.solutions = solutions;
    }

    @Override
    public boolean add(int[] variables, int[] coefficients, int length, int limit, long hash) {
      if (checked.add(hash + limit)) {
        longest = Math.max(longest, length);
        long[] bits = Arrays.stream(variables, 0, length).mapToLong(RowValidityTest::bit).toArray();
        int most = Integer.MIN_VALUE;
        for (long solution : solutions) {
          int sum = 0;
          for (int k = 0; k < length; k++) {
            sum += (solution & bits[k]) != 0 ? coefficients[k] : 0;
          }
          most = Math.max(most, sum);
        }
        assertThat(most).isLessThanOrEqualTo(limit);
      }
      return true;
    }
  }

  /** The variables of a random problem. */
  private static final class Point {
    private final Random random;
    private final Model model;
    private final FractionalGraph graph;
    private final Columns columns;

    Point(int n, Random random) {
      this.random = random;
      Graph input = TestGraphs.random(random, n, 0.5);
      model = new Model(Problem.of(Instance.of(input, Costs.unit()), Families.cluster()));
      graph = new FractionalGraph(model.graph());
      columns = new Columns(model, graph);
    }

    void scatter() {
      double[] values = {0, 0.34, 0.5, 0.75, 1, 1};
      for (int v = 0; v < model.vertexCount(); v++) {
        for (int u = 0; u < v; u++) {
          double x = values[random.nextInt(values.length)];
          assign(Variables.edge(u, v), x);
          assign(Variables.inversion(u, v), x * random.nextInt(3) / 2);
        }
      }
    }

    FractionalPoint separation(FractionalPoint.Sink sink) {
      FractionalPoint separation =
          new FractionalPoint(
              graph, columns, sink, new SplittableRandom(random.nextLong()), () -> false);
      separation.begin(0, Integer.MAX_VALUE, Integer.MAX_VALUE);
      return separation;
    }

    private void assign(int variable, double value) {
      int column = columns.columnOf(variable);
      if (column >= 0) {
        columns.unclipped[column] = value;
        columns.publish(column);
      }
    }
  }
}
