package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.graph.Costs;
import io.fedit.graph.Instance;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs that are huge, far apart or zero. */
class AwkwardCostsTest {
  @ParameterizedTest
  @CsvSource({
    "dear-twins.txt, --editor ilp --insert-cost 3e12 --delete-cost 3e12, 12000000000000",
    "dear-twins.txt, --editor fpt --insert-cost 3e12 --delete-cost 3e12, 12000000000000",
    "wide-costs.txt, --family cluster, 2000000060",
    "no-pruning.txt, --family cluster --editor fpt --set fpt.search=prune-prevention"
        + " --set fpt.bound=local-search --set fpt.branching=most-marked, 405925726"
  })
  void theOptimumIsProved(String file, String flags, long optimum) {
    JsonNode answer = edit(file, flags);

    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("cost").asLong()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "qtm", "greedy", "fpt", "ilp"})
  void aFreeGraphIsLeftAloneThoughEditsCostNothing(String editor) {
    JsonNode answer = edit("free-already.txt", "--editor " + editor);

    assertThat(answer.get("insertions").asInt(-1)).isZero();
    assertThat(answer.get("deletions").asInt(-1)).isZero();
  }

  /** The polls of the budget stand in for the time. */
  @ParameterizedTest
  @CsvSource({"ilp,cluster", "ilp,quasi-threshold", "fpt,cluster", "fpt,quasi-threshold"})
  void costsThatSpanNineDigitsDoNotStallTheSearch(String editor, String family) {
    Editors editors = Editors.discover();
    Random random = new Random(1);
    for (int i = 0; i < 10; i++) {
      Costs.Builder costs = Costs.builder(12, 1);
      for (int v = 0; v < 12; v++) {
        for (int u = 0; u < v; u++) {
          costs.set(
              u,
              v,
              i % 2 == 0
                  ? (long) Math.pow(10, 9 * random.nextDouble())
                  : random.nextBoolean() ? 1_000_000_000 : 1 + random.nextInt(9));
        }
      }
      Instance instance = Instance.of(TestGraphs.random(random, 12, 0.5), costs.build());
      AtomicInteger polls = new AtomicInteger(200_000);

      Result result =
          editors
              .named(editor)
              .edit(
                  Problem.of(instance, Families.parse(family)),
                  Budget.unlimited().cancelledWhen(() -> polls.decrementAndGet() < 0));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  private static JsonNode edit(String file, String flags) {
    List<Object> args =
        new ArrayList<>(
            List.of("edit", Cli.ROOT.resolve("cli/src/test/resources/faults/" + file), "--json"));
    args.addAll(List.of(flags.split(" ", -1)));
    return Cli.run(args.toArray()).succeeds().json();
  }
}
