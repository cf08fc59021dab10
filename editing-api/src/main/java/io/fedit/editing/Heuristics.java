package io.fedit.editing;

import com.google.inject.Inject;
import com.google.inject.Provider;
import io.fedit.editing.internal.related.Borrowing;
import io.fedit.editing.internal.related.Relatives;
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
   * Run#effort} or else a quick search. If the run has no solution yet and that priority is below
   * 50, it first {@linkplain #borrow borrows} one. Returns false if no installed heuristic takes
   * the problem and none could be borrowed from.
   */
  public boolean improve(Run run) {
    Problem single = run.problem().on(run.problem().instance());
    Optional<Editor> heuristic = editors.get().bestFor(single, editor -> !editor.isExact());
    Run quick = run.withEffort(run.effort().orElse(1));
    boolean borrows =
        run.best().isEmpty()
            && heuristic.filter(editor -> editor.priority(single) >= Relatives.FAST).isEmpty();
    if (borrows) {
      borrow(quick);
    }
    heuristic.ifPresent(editor -> editor.edit(quick));
    return heuristic.isPresent() || (borrows && run.best().isPresent());
  }

  /**
   * Hands the run the solutions of stricter families and the bounds of wider ones, as derived by
   * {@link io.fedit.listing.Family#implies}. It asks the closest of the {@link Editors#families}
   * that have a fast heuristic, which is one of {@link Editor#priority} 50 or more.
   *
   * <p>Each stricter family takes about half of the time that is left, or less. If the run has a
   * solution and a bound already, such a family works only if that solution is one of its own, and
   * then goes on from there. An editor may call this itself, also between its own searches.
   */
  public void borrow(Run run) {
    Borrowing.borrow(editors.get(), run);
  }
}
