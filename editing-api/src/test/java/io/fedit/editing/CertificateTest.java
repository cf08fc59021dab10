package io.fedit.editing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Costs;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.io.GraphFileException;
import io.fedit.listing.Families;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries each rule of the checker on steps that no editor would write. */
class CertificateTest {
  private static final String TWO_PATHS = "01 12 34 45";

  /** Each edge is two digits. */
  private static Problem problem(String family, String edges) {
    int size = edges.chars().max().orElseThrow() - '0' + 1;
    GraphBuilder graph = Graph.builder(Labels.numbered(size, 0));
    for (String edge : edges.split(" ", -1)) {
      graph.addEdge(edge.charAt(0) - '0', edge.charAt(1) - '0');
    }
    return Problem.of(Instance.of(graph.build()), Families.parse(family));
  }

  /** The steps have semicolons between them. Returns the bound, or "infinite". */
  private static String proved(Problem problem, String steps) {
    Graph graph = problem.graph();
    StringBuilder text = new StringBuilder("fedit-certificate 1\n");
    text.append("graph " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      text.append("vertex " + v + "\n");
    }
    text.append(steps.replace("; ", "\n")).append("\nend 0\n");
    Certificate checked =
        Certificate.check(
            problem, new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "test");
    return checked.provesInfeasible() ? "infinite" : checked.lowerBound().toPlainString();
  }

  private static void assertRefused(Problem problem, String steps, String cause) {
    assertThatThrownBy(() -> proved(problem, steps))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # The example of the manual, and the same with too large a multiplier.
          quasi-threshold, 01 12 23, 1, tree 1 0 0 0 1 2 3; row 2 1 pattern +-+?-+ 0 1 2 3; bound 1 2 1
          quasi-threshold, 01 12 23, 0, tree 1 0 0 0 1 2 3; row 2 1 pattern +-+?-+ 0 1 2 3; bound 1 2 2
          # A child that is left alone counts with its parent's bound.
          cluster, 01 12, 0, tree 1 0 0 0 1 2; branch 1 0 1 2 3; bound 2
          # Two trees on one problem do not add up.
          cluster, 01 12, 1, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; bound 1 2 1; tree 3 0 0 0 1 2; row 4 3 partition 1 1 0 2; bound 3 4 1
          # Twins may be merged for any family, even one whose pattern has them.
          cluster, 01 02 13 23, 0, merge 1 0 0 1 1 0; tree 2 1 0 0 1; bound 2
          # What is set aside counts, and so do variables that no row has named.
          cluster, 01 12, 1, tree 1 0 0 0 1 2; bound 1 fix 0 1 1 2 0 2; row 2 1 partition 1 1 0 2; impossible 1 2
          cluster, 01 12, 1, tree 1 0 0 0 1 2; bound 1 fix 0 1; bound 1 fix 0 1 1 2 0 2; row 2 1 partition 1 1 0 2; impossible 1 2
          # A region gets only what the rows have left of the costs.
          cluster, 01 12, 1, tree 1 0 1 0 1 2; row 2 1 partition 1 1 0 2; region 3 1 0 0 1 2; bound 1 2 2; tree 4 3 0 0 1 2; row 5 4 partition 1 1 0 2; bound 4 5 1
          cluster, 01 12, 1, tree 1 0 1 0 1 2; region 3 1 0 0 1 2; bound 1; tree 4 3 0 0 1 2; row 5 4 partition 1 1 0 2; bound 4 5 1
          """)
  void provesWhatTheRulesSay(String family, String edges, String bound, String steps) {
    assertThat(proved(problem(family, edges), steps)).isEqualTo(bound);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          cluster, share a vertex, split 1 0; part 2 1 0 1 2; part 3 1 2 3
          cluster, share a vertex, tree 1 0 0 0 1 2 3; region 2 1 0 0 1; region 3 1 0 1 2; bound 1
          cluster, without fixings, tree 1 0 0 0 1 2 3; bound 1 fix 0 1; region 2 1 0 0 1; bound 1
          cluster, without fixings, tree 1 0 0 0 1 2 3; branch 1 0 1 2 3; region 4 1 0 0 1; bound 2
          cluster, named twice, tree 1 0 0 0 1 2 1
          cluster, no twins, merge 1 0 0 0 1 2
          cluster, does not dominate, tree 1 0 0 0 1 2 3; dominates 1 0 1
          cluster, not from 2 to 3, tree 1 0 0 0 1 2 3; dominates 1 1 0
          cluster, is negative, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; bound 1 2 -1
          cluster, number is missing, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; bound 1 2 -
          cluster, another tree, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; tree 3 0 0 1 2 3; bound 3 2 1
          cluster, do not violate, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; impossible 1 2
          cluster, split already, tree 1 0 0 0 1 2; branch 1 0 1 2 3; bound 1 fix 0 2
          cluster, defined twice, tree 1 0 0 0 1 2; branch 1 0 1 2 2
          cograph, does not forbid, tree 1 0 0 0 1 2 3; row 2 1 pattern +-+?-+ 0 1 2 3
          cograph, quasi-threshold graphs only, tree 1 0 0 0 1 2 3; row 2 1 ancestors 0 1 2
          cograph, quasi-threshold graphs only, tree 1 0 0 0 1 2 3; row 2 1 non-edges 0 0 2 1 3
          cograph, quasi-threshold graphs only, tree 1 0 0 1 0; dominates 1 0 1
          cograph, quasi-threshold graphs only, tree 1 0 0 0 1; branch 1 1 0 2 3
          quasi-threshold, cluster graphs only, tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2
          """)
  void refusesAStepThatDoesNotFollow(String family, String cause, String steps) {
    assertRefused(problem(family, "01 12 23"), steps, cause);
  }

  /** The optimum is 2^63 ticks, and the largest long stands for "no solution". */
  @Test
  void aBoundNeverPassesForInfinite() {
    Problem problem = problem("cluster", TWO_PATHS);
    String rows = "tree 1 0 62 0 1 2 3 4 5; row 2 1 pattern +-+ 0 1 2; row 3 1 pattern +-+ 3 4 5; ";
    long step = 1L << 62;
    assertThat(proved(problem, rows + "bound 1 2 %d 3 %d".formatted(step, step - 2)))
        .isEqualTo("2");
    assertRefused(problem, rows + "bound 1 2 %d 3 %d".formatted(step, step - 1), "too large");

    String region = "; tree 5 4 0 0 1 2; row 6 5 pattern +-+ 0 1 2; bound 5 6 1";
    assertRefused(
        problem, rows + "region 4 1 0 3 4 5; bound 1 2 " + (step - 1) + region, "too large");
  }

  /** The pair 02 may be inserted, however high its reduced cost is. */
  @Test
  void aReducedCostNeverPassesForAForbiddenEdit() {
    Problem free = problem("cluster", "01 12");
    FixedPairs fixed = FixedPairs.builder(3).edge(0, 1).edge(1, 2).build();
    String steps =
        "tree 1 0 0 0 1 2; row 2 1 partition 1 1 0 2; row 3 1 partition 1 0 2; region 4 1 0 0 1 2;"
            + " bound 1 3 %d; tree 5 4 0 0 1 2; row 6 5 partition 1 1 0 2; impossible 5 6";
    assertRefused(free.withFixed(fixed), steps.formatted(Long.MAX_VALUE - 1), "too large");
  }

  @Test
  void boundsAreRoundedUpToTheCostsOfTheTree() {
    Graph graph = problem("cluster", "01 12").graph();
    Costs costs = Costs.builder(3, 10).deletion(6).insertion(9).build();
    Problem problem = Problem.of(Instance.of(graph, costs), Families.cluster());
    String rows = "tree 1 0 4 0 1 2; row 2 1 partition 1 1 0 2; bound 1 2 ";
    assertThat(proved(problem, rows + 16)).isEqualTo("0.3");
    assertThat(proved(problem, rows + 17)).isEqualTo("0.6");
  }
}
