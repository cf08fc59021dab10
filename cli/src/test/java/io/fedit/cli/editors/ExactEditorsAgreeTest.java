package io.fedit.cli.editors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the two exact editors, also on graphs that are beyond brute force. */
class ExactEditorsAgreeTest {
  private static final Editors EDITORS = Editors.discover();

  @ParameterizedTest
  @CsvSource({
    "branch-and-cut, sparse, 12, 15",
    "scip, all, 8, 2",
    "scip, sparse, 8, 2",
    "scip, single, 7, 2",
    "cp-sat, all, 8, 2",
    "cp-sat, sparse, 8, 2",
    "cp-sat, single, 7, 2"
  })
  void ilpAgreesWithFpt(String backend, String rows, int vertices, int problemsPerFamily) {
    Solver ilp =
        EDITORS.named("ilp").withOption("ilp.backend", backend).withOption("ilp.rows", rows);
    Random random = new Random(vertices);
    for (Family family : Families.builtIn()) {
      for (int i = 0; i < problemsPerFamily; i++) {
        Problem problem = RandomProblems.of(random, family, vertices);
        Result result = ilp.edit(problem);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(EDITORS.named("fpt").edit(problem).cost());
      }
    }
  }
}
