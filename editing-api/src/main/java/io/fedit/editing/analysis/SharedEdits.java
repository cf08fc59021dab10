package io.fedit.editing.analysis;

import io.fedit.editing.Listener;
import io.fedit.graph.Edits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hears a listing, and keeps the edits that all its solutions have in common. Thread-safe. */
public final class SharedEdits implements Listener {
  private @Nullable Edits shared;

  @Override
  public synchronized void onSolution(Edits solution) {
    if (shared == null) {
      shared = solution;
      return;
    }
    Edits.Builder kept = Edits.builder(solution.graph());
    shared.forEach(
        (u, v) -> {
          if (solution.contains(u, v)) {
            kept.add(u, v);
          }
        });
    shared = kept.build();
  }

  /** Returns the edits that are in every solution so far, or nothing before the first. */
  public synchronized Optional<Edits> edits() {
    return Optional.ofNullable(shared);
  }
}
