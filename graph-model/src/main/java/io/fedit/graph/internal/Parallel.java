package io.fedit.graph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Runs tasks on some threads, the calling one included, and waits for all of them. Tasks start in
 * ascending order. If one fails, no more are started and its exception is thrown to the caller.
 */
public final class Parallel {
  /** A range has so many numbers: enough to be worth a thread, and few enough to share evenly. */
  public static final int RANGE = 1 << 12;

  private Parallel() {}

  /** Works on the numbers from {@code from} to below {@code to}. */
  public interface RangeTask {
    void run(int from, int to);
  }

  /** Calls the task with each index below {@code count}. */
  public static void forEach(int threads, int count, IntConsumer task) {
    withScratch(threads, count, () -> task);
  }

  /** Covers the numbers below {@code count} with ranges that start at multiples of RANGE. */
  public static void forRanges(int threads, int count, Supplier<RangeTask> workers) {
    withScratch(
        threads,
        ranges(count),
        () -> {
          RangeTask task = workers.get();
          return index -> task.run(index * RANGE, (int) Math.min(count, (index + 1L) * RANGE));
        });
  }

  /** Returns the number of ranges that {@link #forRanges} makes. */
  public static int ranges(int count) {
    return (int) (((long) count + RANGE - 1) / RANGE);
  }

  /**
   * Like {@link #forEach}, but each thread gets a task of its own, which may hold scratch space.
   */
  public static void withScratch(int threads, int count, Supplier<IntConsumer> workers) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            IntConsumer task = workers.get();
            int index;
            while (failure.get() == null && (index = next.getAndIncrement()) < count) {
              task.accept(index);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(count, threads); i++) {
      Thread thread = new Thread(work, "fedit-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work.run();
    others.forEach(Parallel::await);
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
