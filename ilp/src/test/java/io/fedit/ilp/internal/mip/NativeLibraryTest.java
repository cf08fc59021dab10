package io.fedit.ilp.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
  @Test
  void aLibraryThatCannotLoadIsTriedOnce() {
    AtomicInteger attempts = new AtomicInteger();
    NativeLibrary library =
        new NativeLibrary(
            () -> {
              attempts.incrementAndGet();
              throw new UnsatisfiedLinkError("wrong architecture");
            });
    assertThat(library.load()).get().asString().contains("wrong architecture");
    assertThat(library.load()).get().asString().contains("wrong architecture");
    assertThat(attempts).hasValue(1);
  }
}
