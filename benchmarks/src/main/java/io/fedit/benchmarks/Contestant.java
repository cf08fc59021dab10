package io.fedit.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A solver that takes part in a set. */
interface Contestant {
  /** Is called once, before the first run. */
  default void warmUp() {}

  Answer solve(Path file, long seed, Duration limit) throws IOException, InterruptedException;
}
