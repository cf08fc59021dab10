package io.fedit.ilp.internal.mip;

import io.fedit.editing.Run;
import java.util.concurrent.locks.LockSupport;

/** Interrupts a native solver when the run should stop, since the solver cannot ask by itself. */
final class Watchdog implements AutoCloseable {
  private static final long POLL_NANOS = 10_000_000;

  private final Thread thread;
  private volatile boolean closed;
  private volatile boolean fired;

  Watchdog(Run run, MipSolver solver) {
    thread = new Thread(() -> watch(run, solver), "fedit-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  boolean hasFired() {
    return fired;
  }

  /** Returns once the thread has ended, so that the solver can be freed. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    // A join would fail on an interrupted thread, and the wait is a matter of microseconds.
    while (thread.isAlive()) {
      LockSupport.parkNanos(POLL_NANOS / 100);
    }
  }

  private void watch(Run run, MipSolver solver) {
    while (!closed) {
      if (run.shouldStop()) {
        // Repeated, because a solve that has not begun yet would miss it.
        fired = true;
        solver.interrupt();
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
