package io.fedit.spark.internal;

import com.google.common.base.Throwables;
import java.util.Optional;

/** A fault in the input that a task has found. Spark wraps it, and the driver unwraps it. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  /** Returns the exception of this type that made a job fail, if one did. */
  public static <T extends Throwable> Optional<T> behind(Throwable failure, Class<T> type) {
    return Throwables.getCausalChain(failure).stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
