package io.fedit.editing.analysis;

import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How much of a result comes back when the search is repeated with other seeds. For each vertex, a
 * set of the result is compared with the same set of each repeat by the Jaccard index: the size of
 * their intersection over that of their union, or 1 if both are empty. The stability is the mean
 * over the repeats, from 0 to 1. Immutable.
 */
public final class Stability {
  private final int runs;
  private final double[] community;
  private final double @Nullable [] ancestors;

  private Stability(int runs, double[] community, double @Nullable [] ancestors) {
    this.runs = runs;
    this.community = community;
    this.ancestors = ancestors;
  }

  /** Measures with no limit on a repeat but the end of its quick search. */
  public static Optional<Stability> measure(Result result, Solver solver, int runs) {
    return measure(result, solver, runs, Budget.unlimited(), () -> false);
  }

  /**
   * Repeats the search from nothing, with the solver's {@linkplain Solver#quickFor quick search}
   * and the seeds after its own. The repeats run side by side on its threads.
   *
   * @param budget applies to each repeat; one that ends with no solution does not count
   * @param cancelled ends all repeats, as does an interrupt; only those that had finished count
   * @return nothing if no repeat counts
   * @throws IllegalStateException if the result has no solution
   */
  public static Optional<Stability> measure(
      Result result, Solver solver, int runs, Budget budget, BooleanSupplier cancelled) {
    if (runs < 1) {
      throw new ConfigurationException("at least one run is needed, not " + runs);
    }
    Tally tally = new Tally(result);
    Problem problem = single(result.problem());
    int workers = Math.min(runs, solver.threads());
    Solver quick = solver.quickFor(problem).withThreads(solver.threads() / workers);
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      List<Future<?>> repeats = new ArrayList<>();
      for (int run = 1; run <= runs; run++) {
        Solver seeded = quick.withSeed(solver.seed() + run);
        repeats.add(pool.submit(() -> repeat(seeded, problem, budget, cancelled, tally)));
      }
      for (Future<?> repeat : repeats) {
        repeat.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
    return tally.means();
  }

  private static void repeat(
      Solver solver, Problem problem, Budget budget, BooleanSupplier cancelled, Tally tally) {
    if (!cancelled.getAsBoolean()) {
      Result repeat = solver.edit(problem, budget.cancelledWhen(cancelled));
      if (repeat.hasSolution() && !cancelled.getAsBoolean() && !Thread.interrupted()) {
        tally.add(repeat);
      }
    }
  }

  /** Heuristics cannot list, and may not reach a maximum cost that the result only just keeps. */
  private static Problem single(Problem problem) {
    Problem plain = problem.on(problem.instance());
    return problem.fixed().map(plain::withFixed).orElse(plain);
  }

  /** Returns how many repeats were compared. */
  public int runs() {
    return runs;
  }

  /** Returns the stability of the other members of a vertex's community. */
  public double ofCommunity(int vertex) {
    return community[vertex];
  }

  /** Returns whether the family rules out C4 and P4, so that every solution has a hierarchy. */
  public boolean hasAncestors() {
    return ancestors != null;
  }

  /**
   * Returns the stability of a vertex's ancestors. Vertices with the same neighbours count as
   * ancestors of each other, since their order in a skeleton means nothing.
   *
   * @throws IllegalStateException unless {@link #hasAncestors}
   */
  public double ofAncestors(int vertex) {
    if (ancestors == null) {
      throw new IllegalStateException("the family has no hierarchy");
    }
    return ancestors[vertex];
  }

  /** Sums the indices of the repeats. Thread-safe. */
  private static final class Tally {
    private final Graph edited;
    private final Partition communities;
    private final double[] communitySums;
    private final double @Nullable [] ancestorSums;
    private int runs;

    Tally(Result result) {
      edited = result.editedGraph();
      communities = result.communities();
      communitySums = new double[edited.vertexCount()];
      boolean nested = result.problem().family().implies(Families.quasiThreshold());
      ancestorSums = nested ? new double[edited.vertexCount()] : null;
    }

    synchronized void add(Result repeat) {
      runs++;
      addCommunities(repeat.communities());
      for (int v = 0; ancestorSums != null && v < ancestorSums.length; v++) {
        ancestorSums[v] += compareAncestors(v, repeat.editedGraph());
      }
    }

    private void addCommunities(Partition others) {
      int[] overlap = new int[others.count()];
      for (int part = 0; part < communities.count(); part++) {
        int[] members = communities.members(part);
        for (int v : members) {
          overlap[others.partOf(v)]++;
        }
        for (int v : members) {
          int other = others.partOf(v);
          communitySums[v] +=
              jaccard(overlap[other] - 1, members.length - 1, others.size(other) - 1);
        }
        for (int v : members) {
          overlap[others.partOf(v)] = 0;
        }
      }
    }

    private double compareAncestors(int vertex, Graph other) {
      int[] own = ancestorsIn(edited, vertex);
      int[] others = ancestorsIn(other, vertex);
      long shared = Arrays.stream(own).filter(v -> Arrays.binarySearch(others, v) >= 0).count();
      return jaccard((int) shared, own.length, others.length);
    }

    /** Neighbours have nested neighbourhoods, so the degree tells which one is above. */
    private static int[] ancestorsIn(Graph graph, int vertex) {
      return Arrays.stream(graph.neighbors(vertex))
          .filter(neighbor -> graph.degree(neighbor) >= graph.degree(vertex))
          .toArray();
    }

    private static double jaccard(int shared, int size, int otherSize) {
      int union = size + otherSize - shared;
      return union == 0 ? 1 : (double) shared / union;
    }

    synchronized Optional<Stability> means() {
      if (runs == 0) {
        return Optional.empty();
      }
      return Optional.of(
          new Stability(
              runs, mean(communitySums), ancestorSums == null ? null : mean(ancestorSums)));
    }

    private double[] mean(double[] sums) {
      int count = runs;
      return Arrays.stream(sums).map(sum -> sum / count).toArray();
    }
  }
}
