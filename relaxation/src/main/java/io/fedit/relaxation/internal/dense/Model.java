package io.fedit.relaxation.internal.dense;

import io.fedit.editing.Problem;
import io.fedit.editing.Proof;
import io.fedit.editing.Run;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.PairConsumer;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.Ticks;
import io.fedit.relaxation.internal.TreeProof;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.VertexOrder;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a matrix, with the vertices renumbered from the best connected down. Shared by all
 * threads.
 */
public final class Model {
  /** The most vertices; each thread keeps two matrices of four bytes an entry. */
  private static final int MAX_VERTICES = 5000;

  private static final byte DOMINATED = 1;
  private static final byte UNDOMINATED = 2;

  private final Problem problem;
  private final int[] original;
  private final BitGraph graph;

  /** The lower triangle of costs in units: positive for an edge, negative for a non-edge. */
  private final long[][] weights;

  /** Filled on demand. Threads may race, but they write the same value. */
  private final byte[][] dominance;

  private final Ticks ticks;
  private final @Nullable TreeProof proof;
  private final boolean keepsEverySolution;
  private final double typicalCost;

  /** Makes the model for a search that needs one optimal solution, and may write a certificate. */
  public static Model of(Run run) {
    return new Model(run.problem(), false, run.proof());
  }

  /** Makes a model in which no solution gives way to an equally good one. */
  public static Model ofEverySolution(Problem problem) {
    return new Model(problem, true, Optional.empty());
  }

  private Model(Problem problem, boolean keepsEverySolution, Optional<Proof> certificate) {
    this.keepsEverySolution = keepsEverySolution;
    this.problem = problem;
    int n = problem.graph().vertexCount();
    original = VertexOrder.byStrength(problem.instance());
    graph = BitGraph.of(problem.graph().induced(original));
    weights = weights(problem, original);
    dominance = new byte[n][];
    Arrays.setAll(dominance, byte[]::new);
    ticks = Ticks.of(problem);
    proof = certificate.map(whole -> new TreeProof(whole, ticks, original)).orElse(null);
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
      boolean dominated = !keepsEverySolution && dominates(second, first);
      if (dominated && proof != null) {
        proof.dominates(second, first);
      }
      dominance[first][second] = dominated ? DOMINATED : UNDOMINATED;
    }
    return dominance[first][second] == DOMINATED;
  }

  /** Returns the units it costs to change a variable that is not constant. */
  public long units(int variable) {
    return Variables.isEdge(variable)
        ? Math.abs(weights[Variables.second(variable)][Variables.first(variable)])
        : 0;
  }

  Optional<TreeProof> proof() {
    return Optional.ofNullable(proof);
  }

  Family family() {
    return problem.family();
  }

  public Ticks ticks() {
    return ticks;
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
        logSum += StrictMath.log((double) Math.max(1, ticks.fromUnits(costs[size / 10])));
        count++;
      }
    }
    return count == 0
        ? (double) Math.max(1, ticks.fromUnits(ticks.step()))
        : StrictMath.exp(logSum / count);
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
}
