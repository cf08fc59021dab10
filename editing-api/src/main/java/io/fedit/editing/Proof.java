package io.fedit.editing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One problem of a certificate that is being written, and the place for the steps that bound it.
 * The manual's page on certificates specifies the steps. An editor gets one from {@link Run#proof}.
 * Thread-safe.
 */
public final class Proof {
  private final AtomicLong lastId;
  private final Consumer<String> out;
  private final Supplier<Long> definition;
  private long id = -1;

  private Proof(AtomicLong lastId, Consumer<String> out, Supplier<Long> definition) {
    this.lastId = lastId;
    this.out = out;
    this.definition = definition;
  }

  /** Returns the proof for the input, which has the number 0. */
  static Proof ofInput(Consumer<String> out) {
    return new Proof(new AtomicLong(), out, () -> 0L);
  }

  /** Returns the number by which steps name this problem, and first defines it if need be. */
  public synchronized long id() {
    if (id < 0) {
      id = definition.get();
    }
    return id;
  }

  /** Returns a number that nothing else in the certificate has. */
  public long newId() {
    return lastId.incrementAndGet();
  }

  /** Appends whole lines. No other thread's lines come between them. */
  public void write(String lines) {
    synchronized (out) {
      out.accept(lines);
    }
  }

  /**
   * Returns the proof of what the step {@code keyword ID PARENT arguments} defines. The step is
   * written only when its number is first asked for, so what is never used takes no room.
   */
  public Proof derive(String keyword, Supplier<int[]> arguments) {
    return new Proof(
        lastId,
        out,
        () -> {
          long parent = id();
          long derived = newId();
          StringBuilder line = new StringBuilder(keyword + " " + derived + " " + parent);
          for (int argument : arguments.get()) {
            line.append(' ').append(argument);
          }
          write(line.append('\n').toString());
          return derived;
        });
  }

  /**
   * Returns the proof of a problem with a new number, whose steps go to a buffer. If they turn out
   * to be needed, the caller writes the step that defines the problem, and then the buffer.
   */
  public Proof draft(StringBuilder buffer) {
    return new Proof(lastId, buffer::append, this::newId);
  }
}
