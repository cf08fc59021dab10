package io.fedit.editing;

import com.google.inject.Inject;

/** Runs the best installed heuristic. */
final class AutoEditor implements Editor {
  private final Heuristics heuristics;

  @Inject
  AutoEditor(Heuristics heuristics) {
    this.heuristics = heuristics;
  }

  @Override
  public String description() {
    return "Picks among the installed editors.";
  }

  @Override
  public void edit(Run run) {
    heuristics.improve(run);
  }
}
