package io.fedit.relaxation.internal;

import io.fedit.editing.Problem;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.PairConsumer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A problem as a matrix, with the vertices renumbered from the best connected down, and the costs
 * in <em>ticks</em>: whole numbers that are fine enough to hold multipliers, and small enough that
 * bounds can be added up exactly. Shared by all threads.
 */
public final class Model {
  /** The most vertices; each thread keeps two matrices of four bytes an entry. */
  private static final int MAX_VERTICES = 5000;

  /** All costs together stay below 2 to this power, in ticks. */
  private static final int TOTAL_BITS = 52;

  private static final byte DOMINATED = 1;
  private static final byte UNDOMINATED = 2;

  private final Problem problem;
  private final int[] original;
  private final BitGraph graph;

  /** The lower triangle of costs in units: positive for an edge, negative for a non-edge. */
  private final long[][] weights;

  /** Filled on demand. Threads may race, but they write the same value. */
  private final byte[][] dominance;

  private final long divisor;
  private final long total;
  private final int shift;
  private final double typicalCost;

  public Model(Problem problem) {
    this.problem = problem;
    int n = problem.graph().vertexCount();
    original = byStrength(problem);
    graph = BitGraph.of(problem.graph().induced(original));
    weights = weights(problem, original);
    dominance = new byte[n][];
    long gcd = 0;
    long sum = 0;
    for (int v = 0; v < n; v++) {
      dominance[v] = new byte[v];
      for (long weight : weights[v]) {
        long cost = Math.abs(weight);
        if (cost != Problem.INFINITE) {
          gcd = gcd == 1 || gcd == cost ? gcd : ArithmeticUtils.gcd(gcd, cost);
          sum += cost;
        }
      }
    }
    divisor = Math.max(1, gcd);
    total = sum;
    shift = TOTAL_BITS - (Long.SIZE - Long.numberOfLeadingZeros(sum / divisor + 1));
    typicalCost = sampleTypicalCost();
  }

  /** Returns how many threads have room for their matrices in a third of the heap; maybe none. */
  public static int roomForThreads(int vertexCount) {
    if (vertexCount > MAX_VERTICES) {
      return 0;
    }
    long entries = (long) vertexCount * vertexCount + 1;
    long bytesPerEntry = Runtime.getRuntime().maxMemory() / 3 / entries;
    return (int) Math.max(0, Math.min(Short.MAX_VALUE, (bytesPerEntry - 5) / 8));
  }

  public int vertexCount() {
    return original.length;
  }

  /** Returns the problem's number for a vertex of the model. */
  public int original(int vertex) {
    return original[vertex];
  }

  /** Returns the input graph, which must not be changed. */
  public BitGraph graph() {
    return graph;
  }

  /** Returns the value that a variable has when nothing is edited or inverted. */
  public boolean initialValue(int variable) {
    return Variables.isEdge(variable)
        && graph.hasEdge(Variables.first(variable), Variables.second(variable));
  }

  /** Returns whether the variable keeps its initial value in the solutions that are searched. */
  public boolean isConstant(int variable) {
    int first = Variables.first(variable);
    int second = Variables.second(variable);
    if (first < second) {
      return Math.abs(weights[second][first]) == Problem.INFINITE;
    }
    if (dominance[first][second] == 0) {
      dominance[first][second] = dominates(second, first) ? DOMINATED : UNDOMINATED;
    }
    return dominance[first][second] == DOMINATED;
  }

  /** Returns the units it costs to change a variable that is not constant. */
  public long units(int variable) {
    return Variables.isEdge(variable)
        ? Math.abs(weights[Variables.second(variable)][Variables.first(variable)])
        : 0;
  }

  /** Returns the units that all allowed edits cost together. */
  public long totalUnits() {
    return total;
  }

  /** Returns the greatest common divisor of the costs, in units. */
  public long step() {
    return divisor;
  }

  /** Converts units to ticks, rounding down. */
  long toTicks(long units) {
    long steps = divisor == 1 ? units : units / divisor;
    return shift >= 0 ? steps << shift : steps >> -shift;
  }

  /** Returns the fewest units that a solution can cost if it costs at least these ticks. */
  public long toUnits(long ticks) {
    long capped = Math.max(0, Math.min(ticks, toTicks(total) + 1));
    return divisor * (shift >= 0 ? -(-capped >> shift) : capped << -shift);
  }

  /** Returns the ticks of an ordinary edit, which set the scale of step sizes. */
  public double typicalCost() {
    return typicalCost;
  }

  /** Returns the problem's edits that lead to a graph on the model's vertices. */
  public Edits editsTo(BitGraph result) {
    Edits.Builder edits = Edits.builder(problem.graph());
    for (int v = 0; v < original.length; v++) {
      for (int i = 0; i < graph.wordsPerRow(); i++) {
        for (long bits = graph.word(v, i) ^ result.word(v, i); bits != 0; bits &= bits - 1) {
          edits.add(original[v], original[Bits.lowest(i, bits)]);
        }
      }
    }
    return edits.build();
  }

  /**
   * Returns whether every third vertex likes u at least as much as v. If v is then above u, they
   * can swap places at no loss; since u has the smaller number, such swaps come to an end.
   */
  private boolean dominates(int u, int v) {
    for (int w = 0; w < original.length; w++) {
      if (w != u && w != v && weight(u, w) < weight(v, w)) {
        return false;
      }
    }
    return true;
  }

  private long weight(int u, int v) {
    return u > v ? weights[u][v] : weights[v][u];
  }

  /** Edits fall on cheap pairs, so this is a mean over vertices of their lowest decile. */
  private double sampleTypicalCost() {
    int n = original.length;
    long[] costs = new long[n];
    double logSum = 0;
    int count = 0;
    for (int v = 0; v < n; v += 1 + n / 100) {
      int size = 0;
      for (int u = 0; u < n; u++) {
        long cost = u == v ? 0 : Math.abs(weight(u, v));
        if (cost > 0 && cost != Problem.INFINITE) {
          costs[size++] = cost;
        }
      }
      if (size > 0) {
        Arrays.sort(costs, 0, size);
        logSum += StrictMath.log((double) Math.max(1, toTicks(costs[size / 10])));
        count++;
      }
    }
    return count == 0 ? (double) Math.max(1, toTicks(divisor)) : StrictMath.exp(logSum / count);
  }

  private static long[][] weights(Problem problem, int[] original) {
    int n = original.length;
    Costs costs = problem.instance().costs();
    long[][] weights = new long[n][];
    int[] place = new int[n];
    for (int v = 0; v < n; v++) {
      place[original[v]] = v;
      weights[v] = new long[v];
      Arrays.fill(
          weights[v], problem.mode().allowsInsertion() ? -costs.insertion() : -Problem.INFINITE);
    }
    PairConsumer enter =
        (u, v) ->
            weights[Math.max(place[u], place[v])][Math.min(place[u], place[v])] =
                problem.graph().hasEdge(u, v) ? problem.cost(u, v) : -problem.cost(u, v);
    problem.graph().forEachEdge(enter);
    costs.listedPairs().forEachEdge(enter);
    return weights;
  }

  private static int[] byStrength(Problem problem) {
    Graph graph = problem.graph();
    int n = graph.vertexCount();
    Instance instance = problem.instance();
    // The sum of a vertex's signed costs, less what it would be with no edge and no listed pair.
    double[] strength = new double[n];
    PairConsumer add =
        (u, v) -> {
          long weight = graph.hasEdge(u, v) ? instance.cost(u, v) : -instance.cost(u, v);
          strength[u] += (double) weight + (double) instance.costs().insertion();
          strength[v] += (double) weight + (double) instance.costs().insertion();
        };
    graph.forEachEdge(add);
    instance
        .costs()
        .listedPairs()
        .forEachEdge(
            (u, v) -> {
              if (!graph.hasEdge(u, v)) {
                add.accept(u, v);
              }
            });
    int[] order = new int[n];
    Arrays.setAll(order, v -> v);
    IntArrays.mergeSort(order, (u, v) -> Double.compare(strength[v], strength[u]));
    return order;
  }
}
