package io.fedit.editing;

import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a run and all its parts have to tell: it keeps the statistics and calls the listener. */
final class Journal {
  private final long start = System.nanoTime();
  private final Listener listener;
  private final Map<String, Long> statistics = new TreeMap<>();
  private final Set<String> notes = new HashSet<>();

  Journal(Listener listener) {
    this.listener = listener;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the audience that tells the listener of progress, in the scale of these costs. */
  Incumbent.Audience audience(Costs costs) {
    return new Incumbent.Audience() {
      @Override
      public void improved(Edits solution) {
        improvement(solution);
      }

      @Override
      public void progressed(long cost, long bound) {
        if (bound != Problem.INFINITE) {
          progress(cost == Problem.INFINITE ? null : costs.toDecimal(cost), costs.toDecimal(bound));
        }
      }
    };
  }

  private synchronized void progress(@Nullable BigDecimal cost, BigDecimal bound) {
    listener.onProgress(new Progress(elapsed(), cost, bound));
  }

  private synchronized void improvement(Edits solution) {
    listener.onImprovement(solution);
  }

  synchronized void solution(Edits solution) {
    listener.onSolution(solution);
  }

  synchronized void note(String note) {
    if (notes.add(note)) {
      listener.onNote(note);
    }
  }

  synchronized void count(String statistic, long amount) {
    statistics.merge(statistic, amount, Long::sum);
  }

  synchronized Map<String, Long> statistics() {
    return Collections.unmodifiableMap(new TreeMap<>(statistics));
  }
}
