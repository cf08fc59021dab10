package io.fedit.editing.internal.related;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Provider;
import io.fedit.editing.Budget;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BorrowingTest {
  private static final Family MATCHING = Family.of("matching", Families.parse("P3,K3").patterns());

  /** A cycle of five with a claw at one vertex. */
  private static final Graph GRAPH = TestGraphs.of(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 5);

  private final List<String> asked = new ArrayList<>();
  private boolean everyEditorBorrows;
  private final Editors editors =
      Editors.of(
          new Plugin() {
            @Override
            protected void configure() {
              Provider<Heuristics> heuristics = getProvider(Heuristics.class);
              bindFamily(MATCHING);
              for (Family family :
                  List.of(
                      MATCHING, Families.cluster(), Families.quasiThreshold(), Families.split())) {
                Consumer<Run> work = run -> solve(run, heuristics.get());
                bindEditor(family.name()).toInstance(new Stub(List.of(family), work));
              }
              bindEditor("improve")
                  .toInstance(new Stub(List.of(), run -> heuristics.get().improve(run)));
              bindEditor("borrow")
                  .toInstance(new Stub(List.of(), run -> heuristics.get().borrow(run)));
            }
          });

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "C5,P5; quasi-threshold split",
        "claw; cluster",
        "K3,C5; matching",
        "threshold; quasi-threshold split",
        "P3,K4; matching cluster",
        "quasi-threshold; quasi-threshold"
      })
  void asksTheClosestFamiliesThatHaveAFastEditor(String family, String expected) {
    editors.named("improve").edit(Problem.of(GRAPH, Families.parse(family)));
    assertThat(asked).containsExactly(expected.split(" "));
  }

  @Test
  void passesSolutionsUpAndBoundsDown() {
    Problem between = Problem.of(GRAPH, Families.parse("P3,K4"));
    Result result = editors.named("improve").edit(between);
    assertThat(result.cost()).isEqualByComparingTo(optimum(MATCHING));
    assertThat(result.lowerBound()).isEqualByComparingTo(optimum(Families.cluster()));
  }

  @Test
  void goesOnFromASolutionOnlyWithTheFamilyThatHasIt() {
    Problem problem = Problem.of(GRAPH, Families.parse("C5,P5"));
    // What is left is a path of four, which is split and not quasi-threshold.
    Edits start = Edits.builder(GRAPH).add(0, 5).add(0, 4).add(3, 4).build();
    Consumer<Run> work =
        run -> {
          run.proveBound(1);
          Borrowing.borrow(editors, run);
        };
    Editors.of(
            new Plugin() {
              @Override
              protected void configure() {
                bindEditor("resume").toInstance(new Stub(List.of(), work));
              }
            })
        .named("resume")
        .improve(problem, start, Budget.unlimited());
    assertThat(asked).containsExactly("split");
  }

  @Test
  void editorsThatBorrowFromEachOtherComeToAnEnd() {
    everyEditorBorrows = true;
    assertThat(editors.named("cluster").edit(Problem.of(GRAPH, Families.cluster())).cost())
        .isEqualByComparingTo(optimum(Families.cluster()));
  }

  @Test
  void staysSoundUnderAllCostsModesAndFixedPairs() {
    Random random = new Random(1);
    List<String> families = List.of("C5,P5", "claw", "threshold", "P3,K4", "C4,P4,claw");
    for (int round = 0; round < 300; round++) {
      Problem free = RandomProblems.of(random, Families.parse(families.get(round % 5)), 6);
      Problem problem = round % 2 == 0 ? free : RandomProblems.withFixedPairs(random, free);
      long optimum = BruteForce.optimum(problem);
      Result result = editors.named("borrow").edit(problem);
      if (optimum != Problem.INFINITE) {
        assertThat(result.lowerBound())
            .isLessThanOrEqualTo(problem.instance().costs().toDecimal(optimum));
      }
    }
  }

  private static String optimum(Family family) {
    return Long.toString(BruteForce.optimum(Problem.of(GRAPH, family)));
  }

  private void solve(Run run, Heuristics heuristics) {
    asked.add(run.problem().family().name());
    if (everyEditorBorrows) {
      heuristics.borrow(run);
    }
    BruteForce.solutions(run.problem()).stream().limit(1).forEach(run::offer);
    run.proveBound(BruteForce.optimum(run.problem()));
  }

  /** An editor that is fast for some families. */
  private record Stub(List<Family> own, Consumer<Run> work) implements Editor {
    @Override
    public String description() {
      return "A stub.";
    }

    @Override
    public int priority(Problem problem) {
      return own.stream().anyMatch(problem.family()::forbidsSameAs) ? Relatives.FAST : 0;
    }

    @Override
    public void edit(Run run) {
      work.accept(run);
    }
  }
}
