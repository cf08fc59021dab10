package io.fedit.spark.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.graph.Edits;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.listing.Families;
import io.fedit.listing.Subgraphs;
import io.fedit.spark.testing.Sessions;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  @TempDir Path folder;

  @Test
  void aHitTableCostsWhatTheLibraryProves() throws Exception {
    Random random = new Random(1);
    StringBuilder hits = new StringBuilder();
    for (int hit = 0; hit < 400; hit++) {
      // Six groups of eight, with only weak hits between them. The labels need quoting in CSV.
      int u = random.nextInt(48);
      boolean within = hit < 200;
      int v = within ? u / 8 * 8 + random.nextInt(8) : random.nextInt(48);
      String evalue = within ? "3e-" + (1 + random.nextInt(9)) : "0.5";
      hits.append("=p," + u + "\t=p," + v + "\t80\t50\t1\t0\t1\t50\t1\t50\t" + evalue + "\t120\n");
    }
    Path input = Files.writeString(folder.resolve("hits.m8"), hits);
    Path out = folder.resolve("out");
    // A group fits into a block only without its hits in other groups.
    assertThat(run(input, "--threshold", "0.001", "--block-edges", "28", "--family", "cluster"))
        .isEqualTo(ExitStatus.DONE);

    Instance instance =
        GraphFiles.read(input, ReadOptions.defaults().withThreshold(new BigDecimal("0.001")));
    Problem problem = Problem.of(instance, Families.cluster());
    Result expected = Editors.discover().named("auto").edit(problem);
    assertThat(expected.status()).isEqualTo(Status.OPTIMAL);
    Edits edits = SolutionFiles.readEdits(out.resolve("edits.csv"), instance.graph());
    assertThat(Subgraphs.find(edits.apply(), Families.cluster())).isEmpty();
    assertThat(problem.cost(edits)).isPositive().isEqualTo(problem.cost(expected.edits()));
    assertThat(
            SolutionFiles.readCommunities(out.resolve("communities.csv"), instance.graph().labels())
                .count())
        .isGreaterThanOrEqualTo(6);
    assertThat(out.resolve("components.csv"))
        .content()
        .contains("optimal")
        .doesNotContain("feasible");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("hits.m8", "out");
    assertThat(out.toFile().list()).contains("_SUCCESS", "skeleton.csv");

    assertThat(run(input)).as("onto the same folder").isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out.resolve("edits.csv")).exists();
  }

  @Test
  void parquetGivesParquetAndItsColumnsAreKnownByName() {
    Path input = folder.resolve("pairs");
    Sessions.get()
        .sql("values (0.25f, 1, 2), (0.1f, 2, 3), (0.6f, 1, 3)")
        .toDF("distance", "from", "to")
        .write()
        .parquet(input.toString());
    assertThat(run(input, "--threshold", "0.5", "--family", "cluster")).isEqualTo(ExitStatus.DONE);
    assertThat(Sessions.get().read().parquet(folder + "/out/edits").collectAsList())
        .singleElement()
        .asString()
        .isIn("[1,3,insert]", "[3,1,insert]");
  }

  /** The last is a row that has lost its target. */
  @ParameterizedTest
  @ValueSource(strings = {"b,c,x", "b,,"})
  void aBadRowLeavesNothing(String row) throws Exception {
    Path input =
        Files.writeString(folder.resolve("pairs.csv"), "source,target,score\na,b,1\n" + row + "\n");
    assertThat(run(input)).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(folder.toFile().list()).containsExactly("pairs.csv");
  }

  /** The job joins the tests' session, and stops it. */
  private ExitStatus run(Path input, String... flags) {
    Sessions.get();
    List<String> args = new ArrayList<>(List.of(input.toString(), "--out", folder + "/out"));
    args.addAll(List.of(flags));
    return Main.run(args.toArray(String[]::new));
  }
}
