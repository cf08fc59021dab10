package io.fedit.editing;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.Optional;

/**
 * The installed heuristics. An exact editor has this injected, and gets its starting solution
 * without depending on the module that finds it. Thread-safe.
 */
public final class Heuristics {
  private final Provider<Editors> editors;

  @Inject
  Heuristics(Provider<Editors> editors) {
    this.editors = editors;
  }

  /**
   * Lets the heuristic of highest {@link Editor#priority} work on the run, with the run's {@link
   * Run#effort} or else a quick search. Returns false if no installed heuristic takes the problem.
   */
  public boolean improve(Run run) {
    Problem single = run.problem().on(run.problem().instance());
    Optional<Editor> heuristic = editors.get().bestFor(single, editor -> !editor.isExact());
    heuristic.ifPresent(editor -> editor.edit(run.withEffort(run.effort().orElse(1))));
    return heuristic.isPresent();
  }
}
