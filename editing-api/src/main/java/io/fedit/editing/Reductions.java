package io.fedit.editing;

import com.google.inject.Inject;
import io.fedit.editing.internal.reduction.KernelDriver;
import java.util.function.Consumer;

/**
 * Cuts a problem into independent <em>kernels</em>, as far as its family allows: it splits
 * components, drops what is free or needs no edit, and merges twins. An editor has this injected,
 * and then has to solve only kernels. Thread-safe.
 */
public final class Reductions {
  private final Heuristics heuristics;

  @Inject
  Reductions(Heuristics heuristics) {
    this.heuristics = heuristics;
  }

  /**
   * Looks for one optimal solution, also if the problem is a listing. Each kernel first gets a
   * solution from the {@link Heuristics}, in at most half of the time, and then a turn of the
   * editor. The run receives the sums of the kernels' solutions and bounds.
   *
   * @param editor works on an unsolved kernel until that should stop, or gives it up by returning
   *     earlier. It is called from several threads at once, and again for a kernel whose turn ran
   *     out if others leave time.
   */
  public void solve(Run run, Consumer<Run> editor) {
    KernelDriver.solve(run, heuristics, editor);
  }
}
