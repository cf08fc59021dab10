package io.fedit.editing.internal;

import io.fedit.editing.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;

/** Runs tasks on a run's threads, the calling one included, and waits for all of them. */
public final class Workers {
  private Workers() {}

  /**
   * Calls the task with each index below {@code count}, in ascending order of start, and a view of
   * the run with one thread. If a task fails, the views stop and its exception is thrown here.
   */
  public static void forEach(Run run, int count, ObjIntConsumer<Run> task) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    Run view = run.withThreads(1).withStopCondition(() -> failure.get() != null);
    Runnable work =
        () -> {
          try {
            int index;
            while (failure.get() == null && (index = next.getAndIncrement()) < count) {
              task.accept(view, index);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < Math.min(count, run.threads()); i++) {
      Thread thread = new Thread(work, "fedit-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    work.run();
    threads.forEach(Workers::await);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** Waits and keeps the interrupt set meanwhile, since it is the workers' signal to stop. */
  private static void await(Thread thread) {
    while (thread.isAlive()) {
      if (Thread.currentThread().isInterrupted()) {
        Thread.onSpinWait();
        continue;
      }
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
