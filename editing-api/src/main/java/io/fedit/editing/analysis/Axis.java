package io.fedit.editing.analysis;

import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Result;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.GraphFile;
import io.fedit.graph.io.ScoreKind;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a sweep varies.
 *
 * @param finestFirst orders values from those that give small communities to those that give large
 * @param ladder the values to try first, finest first
 * @param network the one graph on which communities are judged, whatever the value
 * @param eValues whether the values are e-values, whose logarithms are the scores
 */
record Axis(
    Function<BigDecimal, Instance> instances,
    Comparator<BigDecimal> finestFirst,
    List<BigDecimal> ladder,
    Instance network,
    boolean eValues) {

  /** In multiples of the mean cost of a deletion. */
  private static final String INSERTION_COSTS = "4 2 1 0.5 0.25 0.12 0.06 0.03 0.015 0.008";

  /** The exponent about halves from each to the next. */
  private static final String E_VALUES = "1e-100 1e-50 1e-25 1e-12 1e-6 0.001 0.03 0.2 0.5";

  /** The customary limit for a significant hit. Weaker hits are too often chance to judge by. */
  private static final BigDecimal SIGNIFICANT = new BigDecimal("0.01");

  private static final int THRESHOLD_COUNT = 8;

  static Axis ofInsertionCosts(Function<BigDecimal, Instance> instances) {
    Instance network = instances.apply(BigDecimal.ONE);
    LongSummaryStatistics deletions = new LongSummaryStatistics();
    network.graph().forEachEdge((u, v) -> deletions.accept(network.cost(u, v)));
    BigDecimal mean =
        network
            .costs()
            .toDecimal(Math.max(1, Math.round(deletions.getAverage())))
            .round(new MathContext(1));
    List<BigDecimal> ladder = numbers(INSERTION_COSTS).map(mean::multiply).toList();
    return new Axis(instances, Comparator.reverseOrder(), ladder, network, false);
  }

  static Axis ofThresholds(GraphFile file) {
    double[] scores = file.scores();
    if (scores.length == 0) {
      throw new ConfigurationException("thresholds need scores, but the file has none");
    }
    ScoreKind kind = file.scoreKind().orElseThrow();
    if (kind == ScoreKind.EVALUE) {
      return ofEValues(file, BigDecimal.valueOf(scores[0]));
    }
    boolean similar = kind == ScoreKind.SIMILARITY;
    double[] bestFirst = similar ? DoubleArrays.reverse(scores) : scores;
    int vertexCount = file.labels().size();
    int medianRank = (int) Math.min(Pairs.count(vertexCount) / 2, bestFirst.length);
    boolean sparse = medianRank == bestFirst.length;
    double weakest = bestFirst[bestFirst.length - 1];

    Comparator<BigDecimal> order = similar ? Comparator.reverseOrder() : Comparator.naturalOrder();
    NavigableSet<BigDecimal> ladder = new TreeSet<>(order);
    // The number of edges grows by a constant factor, from one for each vertex or fewer.
    double most = Math.max(1, medianRank);
    double fewest = Math.min(vertexCount / 2.0, most / 8);
    for (int i = 0; i < THRESHOLD_COUNT; i++) {
      double edges = fewest * Math.pow(most / fewest, (double) i / (THRESHOLD_COUNT - 1));
      thresholdFor(edges, bestFirst).ifPresent(ladder::add);
    }
    if (sparse || ladder.isEmpty()) {
      // Only beyond the weakest score does every listed pair cost something to delete.
      double beyond = weakest + (similar ? -0.5 : 0.5) * Math.abs(weakest);
      if (beyond != weakest || ladder.isEmpty()) {
        ladder.add(roundest(0.8 * beyond, beyond, 1.2 * beyond));
      }
    }

    // What the typical pair scores is background. It is not listed if the list is sparse.
    double background =
        sparse ? weakest + (similar ? -1 : 1) * Math.abs(weakest) : bestFirst[medianRank];
    if (similar && bestFirst[0] > 0) {
      // A negative similarity never ties a pair.
      background = Math.max(0, background);
    }
    Instance network = forJudging(file, BigDecimal.valueOf(background));
    return new Axis(file::instanceAt, order, List.copyOf(ladder), network, false);
  }

  /**
   * Gives about so many edges, and avoids a score that many pairs have: those would cost nothing.
   */
  private static Optional<BigDecimal> thresholdFor(double edges, double[] bestFirst) {
    double from = bestFirst[(int) (0.9 * edges)];
    int rank = (int) Math.min(1.1 * edges, bestFirst.length - 1);
    while (rank < bestFirst.length && bestFirst[rank] == from) {
      rank++;
    }
    if (rank == bestFirst.length) {
      return Optional.empty();
    }
    double way = bestFirst[rank] - from;
    return Optional.of(roundest(from + 0.2 * way, from + 0.5 * way, from + 0.8 * way));
  }

  private static Axis ofEValues(GraphFile file, BigDecimal best) {
    BigDecimal limit = SIGNIFICANT.max(best);
    List<BigDecimal> ladder = numbers(E_VALUES).filter(value -> value.compareTo(best) > 0).toList();
    return new Axis(
        file::instanceAt,
        Comparator.naturalOrder(),
        ladder.isEmpty() ? List.of(best) : ladder,
        Instance.of(forJudging(file, limit).graph()),
        true);
  }

  private static Stream<BigDecimal> numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).map(BigDecimal::new);
  }

  /** Any insertion cost will do for judging, and a missing score might not suit this threshold. */
  private static Instance forJudging(GraphFile file, BigDecimal threshold) {
    return file.instanceAt(threshold, BigDecimal.ONE);
  }

  SweepStep judge(BigDecimal value, Result result) {
    if (!result.hasSolution()) {
      return new SweepStep(value, result, OptionalDouble.empty(), OptionalDouble.empty());
    }
    Flow flow = new Flow(network, result.communities());
    return new SweepStep(
        value, result, OptionalDouble.of(flow.modularity()), OptionalDouble.of(flow.codeLength()));
  }

  Rule rule() {
    return eValues ? Rule.FINEST_AT_THE_TOP : Rule.SHORTEST_CODE;
  }

  /** Returns a round value about halfway between two others. */
  BigDecimal between(BigDecimal one, BigDecimal other) {
    double a = one.doubleValue();
    double b = other.doubleValue();
    DoubleUnaryOperator way =
        eValues
            ? share -> Math.pow(10, -partWay(-Math.log10(a), -Math.log10(b), share))
            : share -> partWay(a, b, share);
    return roundest(way.applyAsDouble(0.35), way.applyAsDouble(0.5), way.applyAsDouble(0.65));
  }

  /** Goes by equal factors where it can, since costs act by their ratios. */
  private static double partWay(double from, double to, double share) {
    return from > 0 && to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
  }

  /** Rounds the middle to as few digits as keep it between the ends. */
  private static BigDecimal roundest(double end, double middle, double otherEnd) {
    BigDecimal exact = BigDecimal.valueOf(middle);
    for (int digits = 1; digits < exact.precision(); digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      double value = rounded.doubleValue();
      if (Math.min(end, otherEnd) <= value && value <= Math.max(end, otherEnd)) {
        return rounded;
      }
    }
    return exact;
  }
}
