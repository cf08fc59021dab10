package io.fedit.cli.internal.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C, SIGTERM and SIGHUP. They end the process at once, unless a command has {@linkplain #defer
 * deferred} them to save its work; then a second Ctrl-C or SIGTERM does. Thread-safe.
 */
public final class Interruption {
  /** Tools such as timeout signal a process and then its group, which is still one request. */
  private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private volatile boolean deferred;
  private volatile boolean requested;
  private long requestTime;

  /** Promises that the command polls {@link #isRequested} from now on. */
  public void defer() {
    deferred = true;
  }

  public boolean isRequested() {
    return requested;
  }

  /** Asks the command to end, and returns whether it should be given the time. */
  private synchronized boolean request(boolean hangUp) {
    if (!requested) {
      requestTime = System.nanoTime();
      requested = true;
    }
    // A lost connection sends several hang-ups, and nobody is there to mean "give up".
    return deferred && (hangUp || System.nanoTime() - requestTime < ECHO_NANOS);
  }

  /**
   * A shutdown hook would race with those that delete unfinished files, and miss a second signal.
   * The signal API is reached by reflection because javac's warning on it cannot be suppressed.
   */
  void listenToSignals() {
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          if (!request(arguments[0].toString().equals("SIGHUP"))) {
            Runtime.getRuntime().exit(ExitStatus.INTERRUPTED.code());
          }
          return null;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> type = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, onSignal);
      // Windows has no HUP and fails on it, so it comes last.
      for (String name : List.of("INT", "TERM", "HUP")) {
        signal
            .getMethod("handle", signal, type)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException unavailable) {
      // With -Xrs, or without the module jdk.unsupported, signals keep their usual effect.
    }
  }
}
