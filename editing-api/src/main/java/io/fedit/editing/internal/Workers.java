package io.fedit.editing.internal;

import io.fedit.editing.Run;
import io.fedit.graph.internal.Parallel;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;

/** Runs tasks on a run's threads, the calling one included, and waits for all of them. */
public final class Workers {
  private Workers() {}

  /**
   * Calls the task with each index below {@code count}, in ascending order of start, and a view of
   * the run with one thread. If a task fails, the views stop and its exception is thrown here.
   */
  public static void forEach(Run run, int count, ObjIntConsumer<Run> task) {
    AtomicBoolean failed = new AtomicBoolean();
    Run view = run.withThreads(1).withStopCondition(failed::get);
    Parallel.forEach(
        run.threads(),
        count,
        index -> {
          try {
            task.accept(view, index);
          } catch (RuntimeException | Error e) {
            failed.set(true);
            throw e;
          }
        });
  }
}
