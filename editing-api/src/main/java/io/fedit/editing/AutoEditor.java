package io.fedit.editing;

import com.google.inject.Inject;
import com.google.inject.Provider;
import io.fedit.editing.internal.KernelDriver;
import io.fedit.graph.Graph;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The default editor. A quick pass of the best heuristic gives the whole graph a solution and a
 * bound. Then each kernel of the reduced problem gets a turn, in which the best exact editor tries
 * for a proof and the heuristic has the time that a proof would not repay.
 */
final class AutoEditor implements Editor {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  /** The first pass over a huge graph may take this long for each vertex and edge. */
  private static final long FIRST_PASS_NANOS = 2_000;

  /** What the reduction and the kernels' copies of the graph take, with room to spare. */
  private static final long KERNEL_BYTES_PER_EDGE = 150;

  /** Exact editors are quicker on kernels of up to this many vertices than a second heuristic. */
  private static final int TINY = 40;

  /** On kernels of up to this many vertices a proof is never given up. */
  private static final int SMALL = 100;

  private final Provider<Editors> editors;
  private final Heuristics heuristics;

  @Inject
  AutoEditor(Provider<Editors> editors, Heuristics heuristics) {
    this.editors = editors;
    this.heuristics = heuristics;
  }

  @Override
  public String description() {
    return "Improves and proves with the best installed editors, for 10 s unless told otherwise.";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (exact(problem).isPresent() || (!problem.isListing() && heuristic(problem).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(
        problem.isListing()
            ? "no installed editor can list its solutions"
            : "no installed editor takes the family " + problem.family().name());
  }

  @Override
  public void edit(Run run) {
    Run timed = run.remaining().isPresent() ? run : run.withTimeLimit(DEFAULT_TIME);
    if (run.problem().isListing()) {
      exact(run.problem()).orElseThrow().edit(timed);
      return;
    }
    Graph graph = run.problem().graph();
    long size = (long) graph.vertexCount() + graph.edgeCount();
    Duration time = timeLeft(timed);
    long firstPass = Math.max(time.toNanos() / 2, FIRST_PASS_NANOS * size);
    heuristics.improve(run.withTimeLimit(Duration.ofNanos(firstPass)));
    if (timed.shouldStop() && run.best().isPresent()) {
      return;
    }
    // The reduction cannot be interrupted, and takes about as long as a pass over a huge graph.
    boolean reduces =
        size * FIRST_PASS_NANOS / 4 <= timeLeft(timed).toNanos()
            && size * KERNEL_BYTES_PER_EDGE <= Runtime.getRuntime().maxMemory();
    if (reduces || run.best().isEmpty()) {
      KernelDriver.solve(timed, heuristics, this::takeTurn);
    } else {
      useUpTime(timed);
    }
  }

  private void takeTurn(Run kernel) {
    int vertices = kernel.problem().graph().vertexCount();
    Optional<Editor> exact = exact(kernel.problem());
    if (exact.isPresent()) {
      if (vertices > TINY) {
        heuristics.improve(
            kernel
                .withSeed(kernel.seed() + 1)
                .withEffort(vertices > SMALL ? 1 : 3)
                .withTimeLimit(timeLeft(kernel).dividedBy(5)));
      }
      if (!kernel.shouldStop()) {
        exact.get().edit(vertices > SMALL ? kernel.withStopCondition(hopeless(kernel)) : kernel);
      }
    }
    useUpTime(kernel);
  }

  /**
   * Gives up on a proof if the gap is still wide: at 17% after a quarter of the turn, at 8% after
   * half of it, and at 1% near its end.
   */
  private static BooleanSupplier hopeless(Run kernel) {
    double turn = (double) timeLeft(kernel).toNanos();
    return () -> {
      double left = (double) timeLeft(kernel).toNanos() / turn;
      double gap = 1 - (double) kernel.lowerBound() / (double) kernel.bestCost();
      return left < 0.75 && kernel.best().isPresent() && gap > 0.3 * left * left + 0.005;
    };
  }

  private void useUpTime(Run run) {
    if (!run.shouldStop()) {
      heuristic(run.problem())
          .ifPresent(editor -> editor.edit(run.withSeed(run.seed() + 2).withEffort(0)));
    }
  }

  private Optional<Editor> exact(Problem problem) {
    return editors.get().bestFor(problem, Editor::isExact);
  }

  private Optional<Editor> heuristic(Problem problem) {
    return editors.get().bestFor(problem, editor -> !editor.isExact());
  }

  private static Duration timeLeft(Run run) {
    return run.remaining().orElseThrow();
  }
}
