package io.fedit.fpt.internal.tree;

import io.fedit.editing.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The work that threads share in one pass through the tree. A thread without work asks for some,
 * and a busy one hands over its topmost open branch between two nodes, so stacks need no locks.
 */
public final class Pass {
  /** A subtree: the decisions that lead to it, and a bound on its solutions. */
  @SuppressWarnings("ArrayRecordComponent") // Tasks are never compared.
  public record Task(int[] path, long bound) {}

  private static final long NAP = TimeUnit.MICROSECONDS.toNanos(100);

  private final Deque<Task> tasks = new ArrayDeque<>();
  private volatile int wanted;
  private volatile int unfinished;
  private long abandoned = Problem.INFINITE;

  public Pass(long rootBound) {
    give(new Task(new int[0], rootBound));
  }

  public boolean isFinished() {
    return unfinished == 0;
  }

  /** Returns whether more threads wait than there are tasks. */
  public boolean wantsWork() {
    return wanted > 0;
  }

  public synchronized void give(Task task) {
    tasks.add(task);
    wanted--;
    unfinished++;
  }

  /** Waits for a task, and returns null once the pass is finished or has to stop. */
  public @Nullable Task take(BooleanSupplier stop) {
    synchronized (this) {
      wanted++;
    }
    while (!isFinished() && !stop.getAsBoolean()) {
      synchronized (this) {
        if (!tasks.isEmpty()) {
          return tasks.remove();
        }
      }
      LockSupport.parkNanos(NAP);
    }
    return null;
  }

  /** Ends a task, with the least bound of the nodes that were left unvisited. */
  public synchronized void finish(long openBound) {
    abandoned = Math.min(abandoned, openBound);
    unfinished--;
  }

  /** Once all threads have ended, bounds what they left; infinite if that is nothing. */
  public synchronized long openBound() {
    return tasks.stream().mapToLong(Task::bound).reduce(abandoned, Math::min);
  }
}
