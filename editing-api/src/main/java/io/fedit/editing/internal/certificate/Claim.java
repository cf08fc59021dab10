package io.fedit.editing.internal.certificate;

import java.util.function.LongConsumer;

/** A problem of the certificate, and the best bound that has been shown for it, in its units. */
final class Claim {
  final Weights weights;
  private final LongConsumer parent;
  private long bound;

  /** The parent takes the bound when it is final. */
  Claim(Weights weights, LongConsumer parent) {
    this.weights = weights;
    this.parent = parent;
  }

  /** Adds two bounds, either of which may be infinite. */
  static long sum(long one, long other) {
    return one == Weights.INFINITE || other == Weights.INFINITE
        ? Weights.INFINITE
        : Weights.finite(Math.addExact(one, other));
  }

  void raise(long proved) {
    bound = Math.max(bound, proved);
  }

  void settle() {
    parent.accept(bound);
  }
}
