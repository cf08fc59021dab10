package io.fedit.cli.internal.terminal;

import io.fedit.editing.Listener;
import io.fedit.editing.Progress;
import io.fedit.graph.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hears one run: keeps its history in bounded memory, and passes all on to others. */
public final class ProgressLog implements Listener {
  private static final int MAX_STEPS = 2000;

  private final Consumer<String> notes;
  private final List<Listener> others;
  private List<Progress> steps = new ArrayList<>();
  private @Nullable Progress latest;
  private long stepCount;
  private long stride = 1;
  private long solutionCount;

  public ProgressLog(Consumer<String> notes, List<Listener> others) {
    this.notes = notes;
    this.others = others;
  }

  @Override
  public synchronized void onProgress(Progress progress) {
    others.forEach(other -> other.onProgress(progress));
    latest = progress;
    if (stepCount++ % stride == 0) {
      steps.add(progress);
    }
    if (steps.size() == MAX_STEPS) {
      List<Progress> thinned = new ArrayList<>();
      for (int i = 0; i < MAX_STEPS; i += 2) {
        thinned.add(steps.get(i));
      }
      steps = thinned;
      stride *= 2;
    }
  }

  @Override
  public void onImprovement(Edits solution) {
    others.forEach(other -> other.onImprovement(solution));
  }

  @Override
  public void onNote(String note) {
    notes.accept(note);
  }

  @Override
  public void onSolution(Edits solution) {
    others.forEach(other -> other.onSolution(solution));
    synchronized (this) {
      solutionCount++;
    }
  }

  /** Returns evenly chosen steps, always with the first and the last. */
  public synchronized List<Progress> history() {
    List<Progress> history = new ArrayList<>(steps);
    if (latest != null && !latest.equals(history.get(history.size() - 1))) {
      history.add(latest);
    }
    return history;
  }

  public synchronized String status() {
    if (latest == null) {
      return "searching";
    }
    return latest.cost().map(cost -> "best " + Words.cost(cost)).orElse("no solution yet")
        + (", lower bound " + Words.cost(latest.lowerBound()))
        + (solutionCount > 0 ? ", " + solutionCount + " listed" : "");
  }
}
