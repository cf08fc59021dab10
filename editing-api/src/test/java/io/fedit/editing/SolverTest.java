package io.fedit.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final Graph PATH = TestGraphs.of(4, 0, 1, 1, 2, 2, 3);
  private static final Problem PROBLEM = Problem.of(PATH, Families.quasiThreshold());
  private static final Edits ONE = Edits.builder(PATH).add(1, 2).build();
  private static final Edits TWO = Edits.builder(PATH).add(1, 2).add(0, 1).build();
  private static final Option<Integer> ROUNDS = Option.integer("test.rounds", 4, 0, "Rounds.");

  @Test
  void theStatusFollowsFromSolutionAndBound() {
    assertThat(solver(run -> {}).edit(PROBLEM).status()).isEqualTo(Status.UNKNOWN);
    assertThat(solver(run -> run.offer(ONE)).edit(PROBLEM).status()).isEqualTo(Status.FEASIBLE);
    Solver proving = solver(both(run -> run.offer(ONE), run -> run.proveBound(1)));
    assertThat(proving.edit(PROBLEM).status()).isEqualTo(Status.OPTIMAL);
    Result tooDear = proving.edit(PROBLEM.withMaxCost(new BigDecimal("0.5")));
    assertThat(tooDear.status()).isEqualTo(Status.INFEASIBLE);
    assertThatIllegalStateException().isThrownBy(tooDear::edits);
  }

  @Test
  void aWrongEditorIsCaught() {
    assertThatIllegalStateException()
        .isThrownBy(() -> solver(run -> run.offer(Edits.none(PATH))).edit(PROBLEM))
        .withMessageContaining("leaves an induced P4");
    assertThatIllegalStateException()
        .isThrownBy(
            () -> solver(both(run -> run.proveBound(2), run -> run.offer(ONE))).edit(PROBLEM))
        .withMessageContaining("lower bound of 2");
  }

  @Test
  void theBestSolutionIsKeptAndProgressReported() {
    List<String> heard = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void onProgress(Progress progress) {
            heard.add(progress.cost().orElseThrow().toString());
          }
        };
    Solver solver =
        solver(both(run -> run.offer(ONE), run -> run.offer(TWO))).withListener(listener);
    assertThat(solver.improve(PROBLEM, TWO, Budget.unlimited()).edits()).isEqualTo(ONE);
    assertThat(heard).containsExactly("2", "1");
    assertThatExceptionOfType(ConfigurationException.class)
        .isThrownBy(() -> solver.improve(PROBLEM, Edits.none(PATH), Budget.unlimited()));
  }

  @Test
  void runningOutOfMemoryKeepsTheSolutionSoFar() {
    Consumer<Run> exhausted =
        run -> {
          throw new OutOfMemoryError();
        };
    assertThat(solver(both(run -> run.offer(TWO), exhausted)).edit(PROBLEM).edits()).isEqualTo(TWO);
    assertThatExceptionOfType(OutOfMemoryError.class)
        .isThrownBy(() -> solver(exhausted).edit(PROBLEM));
  }

  @Test
  void aStopIsNeverTakenBackAndAnEndlessLimitIsStillOne() {
    List<Boolean> answers = new ArrayList<>();
    Budget budget =
        Budget.of(ChronoUnit.FOREVER.getDuration()).cancelledWhen(() -> answers.size() == 1);
    solver(
            run -> {
              assertThat(run.remaining()).isPresent();
              for (int poll = 0; poll < 3; poll++) {
                answers.add(run.shouldStop());
              }
            })
        .edit(PROBLEM, budget);
    assertThat(answers).containsExactly(false, true, true);
  }

  @Test
  void optionsAreCheckedAndTyposGetASuggestion() {
    Solver solver = solver(run -> run.count("rounds", run.option(ROUNDS)));
    assertThat(solver.edit(PROBLEM).statistics()).containsEntry("rounds", 4L);
    assertThat(solver.withOption("test.rounds", "7").edit(PROBLEM).statistics())
        .containsEntry("rounds", 7L);
    assertThatExceptionOfType(ConfigurationException.class)
        .isThrownBy(() -> solver.withOption("test.ruonds", "7"))
        .withMessageContaining("did you mean 'test.rounds'?");
    assertThatExceptionOfType(ConfigurationException.class)
        .isThrownBy(() -> solver.withOption("test.rounds", "-1"))
        .withMessage("test.rounds must be an integer >= 0, not '-1'");
  }

  @Test
  void twoPluginsWithOneNameAreRefusedButOneMayComeTwice() {
    assertThat(Editors.of(new EditingPlugin()).names()).containsExactly("auto");
    assertThatExceptionOfType(ConfigurationException.class)
        .isThrownBy(() -> Editors.of(new Scripted("auto", run -> {})))
        .withMessageContainingAll("two plug-ins", "'auto'", "EditingPlugin", "Scripted");
  }

  @Test
  void autoSaysWhenNoEditorSuits() {
    assertThatExceptionOfType(ConfigurationException.class)
        .isThrownBy(() -> Editors.of().named("auto").edit(PROBLEM))
        .withMessageContaining("no installed editor takes the family quasi-threshold");
  }

  private static Consumer<Run> both(Consumer<Run> first, Consumer<Run> second) {
    return first.andThen(second);
  }

  private static Solver solver(Consumer<Run> script) {
    return Editors.of(new Scripted("test", script)).named("test");
  }

  private static final class Scripted extends Plugin implements Editor {
    private final String name;
    private final Consumer<Run> script;

    Scripted(String name, Consumer<Run> script) {
      this.name = name;
      this.script = script;
    }

    @Override
    protected void configure() {
      bindEditor(name).toInstance(this);
    }

    @Override
    public String description() {
      return "Does as the test says.";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(ROUNDS);
    }

    @Override
    public void edit(Run run) {
      script.accept(run);
    }
  }
}
