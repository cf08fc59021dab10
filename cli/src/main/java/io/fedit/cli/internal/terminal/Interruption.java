package io.fedit.cli.internal.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C and SIGTERM. They end the process at once, unless a command has {@linkplain #defer
 * deferred} them to save its work; then a second one does. Thread-safe.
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
  synchronized boolean request() {
    if (!requested) {
      requestTime = System.nanoTime();
      requested = true;
    }
    return deferred && System.nanoTime() - requestTime < ECHO_NANOS;
  }

  /**
   * A shutdown hook would race with those that delete unfinished files, and miss a second signal.
   * The signal API is reached by reflection because javac's warning on it cannot be suppressed.
   */
  void listenToSignals() {
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          if (!request()) {
            Runtime.getRuntime().exit(ExitStatus.INTERRUPTED.code());
          }
          return null;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> type = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, type)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException unavailable) {
      // With -Xrs, or without the module jdk.unsupported, signals keep their usual effect.
    }
  }
}
