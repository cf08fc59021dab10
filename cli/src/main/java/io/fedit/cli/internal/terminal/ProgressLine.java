package io.fedit.cli.internal.terminal;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line on an interactive terminal that shows the time and the state of long work. */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_MILLIS = 400;
  private static final long PERIOD_MILLIS = 200;

  /** A longer line could wrap, and then not be overwritten. */
  private static final int MAX_WIDTH = 79;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private volatile Supplier<String> status = () -> "";
  private boolean closed;

  public ProgressLine(Terminal terminal, boolean wanted) {
    this.terminal = terminal;
    this.timer = wanted && terminal.isInteractive() ? new Timer("fedit-progress", true) : null;
    if (timer != null) {
      TimerTask task =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(task, QUIET_MILLIS, PERIOD_MILLIS);
    }
  }

  /** Polls this from another thread from now on. */
  public void follow(Supplier<String> newStatus) {
    status = newStatus;
  }

  /** Prints a line of results, which must not start in the middle of the progress line. */
  public synchronized void printAbove(Runnable printing) {
    if (terminal.isInteractive()) {
      terminal.aboveStatus(printing);
    } else {
      printing.run();
    }
  }

  synchronized void draw() {
    if (!closed) {
      String line =
          TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
              + " s: "
              + (terminal.interruption().isRequested()
                  ? "saving the best so far; Ctrl-C again gives it up"
                  : status.get());
      terminal.showStatus(line.substring(0, Math.min(line.length(), MAX_WIDTH)));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
      terminal.showStatus("");
    }
  }
}
