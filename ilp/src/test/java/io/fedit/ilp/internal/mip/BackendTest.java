package io.fedit.ilp.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.testing.SharedData;
import io.fedit.listing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BackendTest {
  /** With CP-SAT's own choice of two workers, this does not end. */
  @Test
  @Timeout(300)
  void cpSatProvesKarateOnTwoThreads() {
    Problem karate =
        Problem.of(
            GraphFiles.read(SharedData.path("small/karate.graph")), Families.quasiThreshold());
    Result result =
        Editors.discover()
            .named("ilp")
            .withOption("ilp.backend", "cp-sat")
            .withThreads(2)
            .edit(karate);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualByComparingTo("21");
    assertThat(result.statistics()).containsKey("ilp.solves");
  }
}
