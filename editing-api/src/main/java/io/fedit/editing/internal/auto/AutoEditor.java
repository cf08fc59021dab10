package io.fedit.editing.internal.auto;

import com.google.inject.Inject;
import com.google.inject.Provider;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Reductions;
import io.fedit.editing.Run;
import io.fedit.editing.internal.FirstEffort;
import io.fedit.editing.internal.auto.SubsetProgram.Shape;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/**
 * The default editor. A quick pass of the best heuristic gives the whole graph a solution and a
 * bound. Then each kernel of the reduced problem gets its time, in which the best exact editor and
 * the heuristic take {@link Turns}.
 */
public final class AutoEditor implements Editor {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  /** The first pass over a huge graph may take this long for each vertex and edge. */
  private static final long FIRST_PASS_NANOS = 2_000;

  /** What the reduction and the kernels' copies of the graph take, with room to spare. */
  private static final long KERNEL_BYTES_PER_EDGE = 150;

  /** Exact editors are quicker on kernels of up to this many vertices than a second heuristic. */
  private static final int TINY = 40;

  // One long cooling beats many short turns, so the first effort grows with the time beyond the
  // default.
  private static final double GROWTH_PER_SECOND = 0.25;
  private static final double MOST_GROWTH = 6;

  /** Above this many edges, finding the components would take longer than it could save. */
  private static final int MANY_EDGES = 2_000_000;

  private final Provider<Editors> editors;
  private final Heuristics heuristics;
  private final Reductions reductions;

  @Inject
  AutoEditor(Provider<Editors> editors, Heuristics heuristics, Reductions reductions) {
    this.editors = editors;
    this.heuristics = heuristics;
    this.reductions = reductions;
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
  public boolean certifies() {
    return true;
  }

  @Override
  public void edit(Run run) {
    Run timed = run.withTimeLimit(run.remaining().orElse(DEFAULT_TIME));
    if (run.problem().isListing()) {
      exact(run.problem()).orElseThrow().edit(timed);
      return;
    }
    Graph graph = run.problem().graph();
    long size = (long) graph.vertexCount() + graph.edgeCount();
    Duration time = timeLeft(timed);
    long firstPass = Math.max(time.toNanos() / 2, FIRST_PASS_NANOS * size);
    heuristics.improve(withFirstEffort(run, time).withTimeLimit(Duration.ofNanos(firstPass)));
    if (timed.shouldStop() && run.best().isPresent()) {
      return;
    }
    // The reduction cannot be interrupted, and takes about as long as a pass over a huge graph.
    // It also shares out the solution, which with insertions alone can dwarf the graph.
    long work = size + run.best().map(Edits::size).orElse(0) / 2;
    boolean reduces =
        work * FIRST_PASS_NANOS / 4 <= timeLeft(timed).toNanos()
            && work * KERNEL_BYTES_PER_EDGE <= Runtime.getRuntime().maxMemory();
    if (reduces || run.best().isEmpty()) {
      Optional<Shape> shape = Shape.of(run.problem().family());
      reductions.solve(
          timed,
          kernel -> {
            shape.ifPresent(known -> SubsetProgram.solve(kernel, known));
            if (!kernel.isSolved()) {
              solveKernel(kernel, graph);
            }
          });
    } else {
      useUpTime(timed);
    }
  }

  private static Run withFirstEffort(Run run, Duration time) {
    Graph graph = run.problem().graph();
    int edges = graph.edgeCount() > MANY_EDGES ? MANY_EDGES : largestComponent(graph);
    double extraSeconds = Math.max(0, (double) time.minus(DEFAULT_TIME).toSeconds());
    double growth = Math.min(MOST_GROWTH, 1 + GROWTH_PER_SECOND * extraSeconds);
    return run.withEffort(FirstEffort.of(edges, growth));
  }

  /** Returns the most edges that a component has. */
  private static int largestComponent(Graph graph) {
    Partition components = Partition.components(graph);
    int[] arcs = new int[components.count()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      arcs[components.partOf(v)] += graph.degree(v);
    }
    return Arrays.stream(arcs).max().orElse(0) / 2;
  }

  private void solveKernel(Run kernel, Graph whole) {
    Graph graph = kernel.problem().graph();
    Optional<Editor> exact =
        editors
            .get()
            .bestFor(
                kernel.problem(),
                editor -> editor.isExact() && (kernel.proof().isEmpty() || editor.certifies()));
    if (exact.isPresent()) {
      // The first pass has spread its effort over the whole graph.
      if (graph.vertexCount() > TINY && graph.edgeCount() < whole.edgeCount() / 20) {
        Duration time = timeLeft(kernel).dividedBy(5);
        heuristics.improve(withFirstEffort(kernel, time).withTimeLimit(time));
      }
      Optional<Editor> heuristic = heuristic(kernel.problem());
      if (heuristic.isPresent() && !kernel.shouldStop()) {
        Turns.alternate(kernel, exact.get(), heuristic.get());
      } else if (!kernel.shouldStop()) {
        exact.get().edit(kernel);
      }
    }
    useUpTime(kernel);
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
