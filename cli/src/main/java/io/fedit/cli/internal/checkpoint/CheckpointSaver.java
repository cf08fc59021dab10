package io.fedit.cli.internal.checkpoint;

import com.google.common.util.concurrent.Uninterruptibles;
import io.fedit.editing.Listener;
import io.fedit.editing.Problem;
import io.fedit.editing.Progress;
import io.fedit.graph.Edits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hears a run, and saves its progress from a thread of its own, so that no editor has to wait. */
public final class CheckpointSaver implements Listener, AutoCloseable {
  /** The first solutions and bounds come close together, so the first pauses are short. */
  private static final long FIRST_PAUSE_MILLIS = 100;

  private static final long LONGEST_PAUSE_MILLIS = 2000;

  /** A pause lasts at least this many times as long as the last save took. */
  private static final int PAUSE_PER_SAVE = 10;

  private final CheckpointFile file;
  private final Consumer<String> notes;
  private final BigDecimal boundCap;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::saveUntilClosed, "fedit-checkpoint");
  private volatile @Nullable Edits solution;
  private volatile BigDecimal bound = BigDecimal.ZERO;
  private @Nullable Checkpoint saved;
  private @Nullable RuntimeException failure;

  private CheckpointSaver(
      CheckpointFile file, @Nullable Checkpoint earlier, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
    this.saved = earlier;
    Problem problem = file.problem();
    // An editor may ignore solutions above the maximum cost, which the next run may not have.
    boundCap = problem.instance().costs().toDecimal(problem.maxCost() + 1);
    if (earlier != null) {
      bound = earlier.bound();
    }
  }

  /** Starts saving to a file, which holds the earlier checkpoint if there is one. */
  public static CheckpointSaver start(
      CheckpointFile file, @Nullable Checkpoint earlier, Consumer<String> notes) {
    CheckpointSaver saver = new CheckpointSaver(file, earlier, notes);
    saver.thread.setDaemon(true);
    saver.thread.start();
    return saver;
  }

  @Override
  public void onImprovement(Edits better) {
    solution = better;
  }

  @Override
  public synchronized void onProgress(Progress progress) {
    bound = bound.max(progress.lowerBound().min(boundCap));
  }

  private void saveUntilClosed() {
    long pause = FIRST_PAUSE_MILLIS;
    long rest = 0;
    while (!Uninterruptibles.awaitUninterruptibly(
        closing, Math.max(pause, rest), TimeUnit.MILLISECONDS)) {
      long start = System.nanoTime();
      if (save()) {
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      }
      rest = PAUSE_PER_SAVE * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
    save();
  }

  /** Returns whether there was anything new. A failure does not end the search. */
  private boolean save() {
    Edits best = solution;
    Checkpoint latest = best == null ? null : new Checkpoint(best, bound);
    if (latest == null || latest.equals(saved)) {
      return false;
    }
    try {
      file.write(latest);
      saved = latest;
      failure = null;
    } catch (RuntimeException e) {
      if (failure == null && closing.getCount() > 0) {
        notes.accept(e.getMessage() + "; the search goes on, and will try again");
      }
      failure = e;
    }
    return true;
  }

  /** Saves a last time, and returns why that failed, if it did. */
  public Optional<RuntimeException> finish() {
    close();
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    closing.countDown();
    Uninterruptibles.joinUninterruptibly(thread);
  }
}
