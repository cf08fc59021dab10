package io.fedit.relaxation.internal;

import com.google.inject.Inject;
import io.fedit.editing.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** All installed separators. An editor that uses the relaxation has this injected. */
public final class Separators {
  private final Set<SeparatorSet> sets;

  @Inject
  Separators(Set<SeparatorSet> sets) {
    this.sets = sets;
  }

  /** Returns the separators that a run can use. */
  public List<RowSource> of(Run run) {
    List<RowSource> sources = new ArrayList<>();
    sets.forEach(set -> sources.addAll(set.validFor(run.problem().family())));
    if (run.proof().isPresent() && sources.removeIf(source -> !source.certifies())) {
      run.note("The rows of plug-ins cannot be certified, so they are left out.");
    }
    return sources;
  }
}
