package io.fedit.spark.internal.editing;

import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Solver;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import io.fedit.spark.internal.Settings;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * The library's editors and the family as one JVM sees them, with the plug-ins on its class path.
 */
public final class LocalEditor {
  private static final Map<ClassLoader, Editors> INSTALLED = new ConcurrentHashMap<>();

  private final Settings settings;
  private final Editors editors;
  private final Family family;
  private final Solver chosen;
  private final @Nullable TaskContext task = TaskContext.get();

  /**
   * Looks up the family, the editor and its options.
   *
   * @throws ConfigurationException if one is unknown, or the graph cannot be edited in parts
   */
  public LocalEditor(Settings settings) {
    this.settings = settings;
    editors =
        INSTALLED.computeIfAbsent(
            Thread.currentThread().getContextClassLoader(), Editors::discover);
    family = editors.family(settings.family);
    if (!family.hasIndependentComponents()) {
      throw new ConfigurationException(
          ("the family '" + family.name() + "' has a pattern that is not connected. Its copies can")
              + " span several components, so these cannot be edited apart, as Spark has to");
    }
    Problem lone = problem(Instance.of(Graph.builder(1).build()));
    if (Subgraphs.find(lone.graph(), family).isPresent()) {
      throw new ConfigurationException("the family '" + family.name() + "' forbids every vertex");
    }
    chosen = named(settings.editor);
    Optional<String> objection = chosen.editor().objection(lone);
    if (objection.isPresent()) {
      throw new ConfigurationException(
          "the editor '" + settings.editor + "' cannot take this problem: " + objection.get());
    }
  }

  /** Returns whether every solution is quasi-threshold, and so has a skeleton. */
  public boolean givesSkeleton() {
    return family.implies(Families.quasiThreshold());
  }

  Problem problem(Instance instance) {
    return Problem.of(instance, family).withMode(settings.mode);
  }

  Solver chosen() {
    return chosen;
  }

  /** Returns the best heuristic in place of {@code auto}, which would spend time on a bound. */
  Solver searching(Problem problem) {
    if (!settings.editor.equals("auto")) {
      return chosen;
    }
    Optional<Editor> best = editors.bestFor(problem, editor -> !editor.isExact());
    return editors.names().stream()
        .filter(name -> best.equals(Optional.of(editors.named(name).editor())))
        .findFirst()
        .map(this::named)
        .orElse(chosen);
  }

  /** Returns a budget that also ends when Spark cancels the task. */
  Budget budget(@Nullable Duration time) {
    Budget budget = time == null ? Budget.unlimited() : Budget.of(time);
    return task == null ? budget : budget.cancelledWhen(task::isInterrupted);
  }

  private Solver named(String name) {
    Solver solver = editors.named(name).withSeed(settings.seed);
    for (Map.Entry<String, String> option : settings.options.entrySet()) {
      solver = solver.withOption(option.getKey(), option.getValue());
    }
    return task == null ? solver : solver.withThreads(task.cpus());
  }
}
