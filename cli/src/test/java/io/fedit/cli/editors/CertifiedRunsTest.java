package io.fedit.cli.editors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.editing.Budget;
import io.fedit.editing.Certificate;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.Output;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.ilp.IlpPlugin;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes certificates with the shipped editors, and checks them as they are and after changes. */
class CertifiedRunsTest {
  private static final Editors EDITORS = Editors.discover();
  private static final List<Family> FAMILIES =
      Stream.concat(
              Families.builtIn().stream(),
              Stream.of("claw", "K3,3K1", "co-P3").map(Families::parse))
          .toList();

  private record Certified(Result result, String text) {}

  @ParameterizedTest
  @CsvSource({"auto,1", "auto,2", "ilp,1"})
  void eachOptimumIsCertified(String editor, int threads) {
    Random random = new Random(threads + editor.length());
    for (int i = 0; i < 300; i++) {
      Problem problem = smallProblem(random);
      Certified run =
          certify(EDITORS.named(editor).withThreads(threads), problem, Budget.unlimited());

      Certificate checked = check(problem, run.text);

      long optimum = BruteForce.optimum(problem);
      assertThat(checked.provesInfeasible()).as(run.text).isEqualTo(optimum == Problem.INFINITE);
      if (!checked.provesInfeasible()) {
        assertThat(checked.lowerBound())
            .as(run.text)
            .isEqualByComparingTo(problem.instance().costs().toDecimal(optimum));
      }
    }
  }

  @Test
  void aSearchTreeIsCertifiedWhereverItStops() {
    Random random = new Random(5);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 36; i++) {
      Family family = FAMILIES.get(i / 12);
      Graph graph = TestGraphs.random(random, family.equals(Families.cluster()) ? 24 : 15, 0.5);
      Problem problem = Problem.of(RandomProblems.instance(random, graph), family);
      AtomicInteger polls = new AtomicInteger(i % 2 == 0 ? 20_000 : random.nextInt(2000));
      Budget budget = Budget.unlimited().cancelledWhen(() -> polls.decrementAndGet() < 0);

      Certified run = certify(EDITORS.named("ilp").withThreads(1 + i % 3), problem, budget);

      assertThat(check(problem, run.text).lowerBound())
          .isBetween(run.result.lowerBound(), run.result.cost());
      all.append(run.text);
    }
    assertThat(all).contains("\nbranch ", " fix ", " half ", " local ");
  }

  /** Knots on a string leave a small gap each, which the rows cannot close but regions can. */
  @ParameterizedTest
  @CsvSource({"cluster,1", "cluster,2"})
  void aLargeSparseGraphIsCertified(String family, int threads) {
    GraphBuilder graph = Graph.builder(600);
    Random random = new Random(6);
    for (int v = 1; v < 600; v++) {
      graph.addEdge(v, random.nextInt(v));
    }
    for (int knot = 1; knot <= 3; knot++) {
      int first = 150 * knot;
      TestGraphs.random(random, 14, 0.5).forEachEdge((u, v) -> graph.addEdge(first + u, first + v));
    }
    Problem problem = Problem.of(graph.build(), Families.parse(family));

    Certified run =
        certify(
            EDITORS.named("auto").withThreads(threads), problem, Budget.of(Duration.ofMinutes(2)));

    assertThat(run.result.statistics()).containsKey("relaxation.rounds");
    assertThat(check(problem, run.text).lowerBound()).isEqualTo(run.result.cost());
  }

  @ParameterizedTest
  @CsvSource({"quasi-threshold", "cograph"})
  void theFacetsOfALargeSparseGraphAreCertified(String family) {
    GraphBuilder graph = Graph.builder(420);
    Random random = new Random(6);
    for (int v = 1; v < 420; v++) {
      graph.addEdge(v, v - 1 - random.nextInt(Math.min(v, 6)));
      graph.addEdge(v, v - 1 - random.nextInt(Math.min(v, 12)));
    }
    Problem problem = Problem.of(graph.build(), Families.parse(family));
    AtomicInteger polls = new AtomicInteger(3000);

    // With no heuristic installed, all polls are the relaxation's.
    Certified run =
        certify(
            Editors.of(new IlpPlugin()).named("ilp"),
            problem,
            Budget.unlimited().cancelledWhen(() -> polls.decrementAndGet() < 0));

    assertThat(run.text).contains(" local ");
    assertThat(check(problem, run.text).lowerBound())
        .isBetween(run.result.lowerBound(), run.result.cost());
  }

  @Test
  void anAlteredCertificateNeverProvesTooMuch() {
    Random random = new Random(7);
    int refused = 0;
    int accepted = 0;
    for (int i = 0; i < 150; i++) {
      Problem problem = smallProblem(random);
      String text = certify(EDITORS.named("ilp"), problem, Budget.unlimited()).text;
      for (int k = 0; k < 40; k++) {
        String altered = withoutClaim(alter(text, random));
        Problem other = k % 4 == 0 ? alter(problem, random) : problem;
        try {
          assertTrue(check(other, altered), other, altered);
          accepted++;
        } catch (GraphFileException e) {
          assertThat(e).hasMessageContaining("proof");
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(500);
    assertThat(accepted).isGreaterThan(500);
  }

  /** Small problems hardly branch, so these are held against their proved optima. */
  @Test
  void anAlteredSearchTreeNeverProvesTooMuch() {
    Random random = new Random(8);
    int weakened = 0;
    for (int i = 0; i < 6; i++) {
      Problem problem = Problem.of(TestGraphs.random(random, 14, 0.5), FAMILIES.get(i % 3));
      Certified run = certify(EDITORS.named("ilp"), problem, Budget.unlimited());
      for (int k = 0; k < 60; k++) {
        try {
          int order =
              check(problem, withoutClaim(alter(run.text, random)))
                  .lowerBound()
                  .compareTo(run.result.cost());
          assertThat(order).isNotPositive();
          weakened += order < 0 ? 1 : 0;
        } catch (GraphFileException e) {
          assertThat(e).hasMessageContaining("proof");
        }
      }
    }
    assertThat(weakened).isPositive();
  }

  @Test
  void aCertificateThatIsCutOffIsRefused() {
    Problem problem = Problem.of(TestGraphs.random(new Random(9), 7, 0.5), Families.cluster());
    String text = certify(EDITORS.named("auto"), problem, Budget.unlimited()).text;

    for (int length = 0; length < text.lastIndexOf(' '); length++) {
      String start = text.substring(0, length);
      assertThatThrownBy(() -> check(problem, start)).isInstanceOf(GraphFileException.class);
    }
  }

  private static void assertTrue(Certificate checked, Problem problem, String text) {
    long optimum = BruteForce.optimum(problem);
    if (optimum != Problem.INFINITE) {
      assertThat(checked.provesInfeasible()).as(text).isFalse();
      assertThat(checked.lowerBound())
          .as(text)
          .isLessThanOrEqualTo(problem.instance().costs().toDecimal(optimum));
    }
  }

  /** Drops or repeats a step, or changes one of its numbers: a multiplier, a vertex or a fixing. */
  private static String alter(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int header = 2 + (int) lines.stream().filter(line -> line.startsWith("vertex ")).count();
    if (lines.size() - 1 == header) {
      return text;
    }
    // Most lines are rows, so first choose the kind of step.
    List<String> kinds =
        lines.subList(header, lines.size() - 1).stream()
            .map(line -> line.substring(0, 3))
            .distinct()
            .toList();
    String kind = kinds.get(random.nextInt(kinds.size()));
    List<String> ofKind = lines.stream().filter(line -> line.startsWith(kind)).toList();
    int at = lines.indexOf(ofKind.get(random.nextInt(ofKind.size())));
    String[] words = lines.get(at).split(" ", -1);
    int word = 1 + random.nextInt(words.length - 1);
    int change = random.nextInt(6);
    if (change == 0) {
      lines.remove(at);
    } else if (change == 1) {
      lines.add(at, lines.get(at));
    } else if (change == 2) {
      lines.set(
          at,
          lines.get(at)
              + (kind.equals("bou") && !lines.get(at).contains("fix") ? " fix " : " ")
              + random.nextInt(6)
              + " "
              + random.nextInt(6));
    } else if (words[word].matches("-?\\d+")) {
      long old = Long.parseLong(words[word]);
      words[word] =
          Long.toString(change == 3 ? random.nextInt(7) : change == 4 ? old + 1 : 3 * old);
      lines.set(at, String.join(" ", words));
    }
    return String.join("\n", lines) + "\n";
  }

  /** Moves an edge and draws new costs, which the certificate's first lines do not show. */
  private static Problem alter(Problem problem, Random random) {
    Graph graph = problem.graph();
    int n = graph.vertexCount();
    Graph moved = graph;
    for (int i = 0;
        i < 20 && n > 2 && (moved.equals(graph) || moved.edgeCount() != graph.edgeCount());
        i++) {
      int u = random.nextInt(n);
      moved =
          Edits.builder(graph)
              .add(u, (u + 1 + random.nextInt(n - 1)) % n)
              .add((u + 1) % n, (u + 2) % n)
              .build()
              .apply();
    }
    return RandomProblems.of(
        random, random.nextBoolean() ? problem.family() : FAMILIES.get(random.nextInt(3)), moved);
  }

  /** Claims nothing, so that the checker says what it finds proved. */
  private static String withoutClaim(String text) {
    return text.substring(0, text.lastIndexOf("end ")) + "end 0\n";
  }

  private static Problem smallProblem(Random random) {
    int index = random.nextInt(random.nextBoolean() ? 2 : FAMILIES.size());
    Problem problem = RandomProblems.of(random, FAMILIES.get(index), index < 3 ? 7 : 6);
    return random.nextInt(4) == 0 ? RandomProblems.withFixedPairs(random, problem) : problem;
  }

  private static Certified certify(Solver solver, Problem problem, Budget budget) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = Output.of(bytes, "proof");
    Result result = solver.withCertificate(out).edit(problem, budget);
    out.commit();
    return new Certified(result, bytes.toString(StandardCharsets.UTF_8));
  }

  private static Certificate check(Problem problem, String text) {
    return Certificate.check(
        problem, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "proof");
  }
}
