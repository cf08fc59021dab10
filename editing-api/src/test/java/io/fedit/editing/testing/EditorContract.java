package io.fedit.editing.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Editors;
import io.fedit.editing.Listener;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Progress;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every editor promises, checked against {@link BruteForce} on the problems that it takes. A
 * subclass only names the editor:
 *
 * <pre>{@code
 * class MyEditorTest extends EditorContract {
 *   @Override
 *   protected String editorName() {
 *     return "mine";
 *   }
 * }
 * }</pre>
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
// Only there to end an editor that never returns.
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class EditorContract {
  private static final int PROBLEMS = 40;
  private static final int SMALL = 6;

  private Editors discovered;

  protected EditorContract() {}

  /** Returns the name that the editor is bound to. */
  protected abstract String editorName();

  /** Returns the editor under test; override this to set options or to bind it by hand. */
  protected Solver solver() {
    return editors().named(editorName());
  }

  /** Returns the families to try: by default every installed one. */
  protected List<Family> families() {
    return Stream.concat(editors().families().stream(), Stream.of(Families.parse("claw,K3")))
        .toList();
  }

  private synchronized Editors editors() {
    if (discovered == null) {
      discovered = Editors.discover();
    }
    return discovered;
  }

  @Test
  public void describesItselfAndItsOptions() {
    assertThat(solver().editor().description()).isNotBlank().hasLineCount(1);
    assertThat(solver().editor().options()).extracting(Option::key).doesNotHaveDuplicates();
    for (Option<?> option : solver().editor().options()) {
      assertThat(option.key()).startsWith(editorName() + ".");
      assertThat(option.help()).isNotBlank().hasLineCount(1);
      assertThat(solver().withOption(option.key(), option.defaultText())).isNotNull();
    }
  }

  @Test
  public void agreesWithBruteForce() {
    for (Problem problem : smallProblems(1)) {
      assertFinished(solver().edit(problem));
    }
  }

  @Test
  public void agreesWithBruteForceOnSeveralThreads() {
    for (Problem problem : smallProblems(2)) {
      assertFinished(solver().withThreads(3).edit(problem));
    }
  }

  @Test
  public void takesGraphsWithNothingToEdit() {
    for (int vertices = 0; vertices <= 1; vertices++) {
      Graph graph = TestGraphs.of(vertices);
      for (Family family : families()) {
        if (takes(Problem.of(graph, family))) {
          Result result = solver().edit(Problem.of(graph, family));
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(result.edits().size()).isZero();
        }
      }
    }
  }

  @Test
  public void keepsToTheMaximumCost() {
    for (Problem problem : smallProblems(3)) {
      long optimum = BruteForce.optimum(problem);
      for (long most : new long[] {optimum - 1, optimum}) {
        if (optimum != Problem.INFINITE && most >= 0) {
          assertFinishedOrRefused(problem.withMaxCost(decimal(problem, most)));
        }
      }
    }
  }

  @Test
  public void listsEachSolutionOnceOrObjects() {
    Random random = new Random(4);
    for (Problem single : smallProblems(4)) {
      Problem problem = single.listingWithin(BigDecimal.valueOf(random.nextInt(2) * 5L, 1));
      if (!takes(problem)) {
        assertFinishedOrRefused(problem);
        continue;
      }
      assertLists(problem);
    }
  }

  @Test
  public void endsNoWorseThanItsStart() {
    for (Problem problem : smallProblems(5)) {
      for (Edits start : BruteForce.solutions(problem).stream().limit(1).toList()) {
        Result result = solver().improve(problem, start, Budget.unlimited());
        assertSound(result);
        assertThat(problem.cost(result.edits())).isEqualTo(problem.cost(start));
      }
    }
  }

  @Test
  public void repeatsItselfAlsoBesideOtherRuns() {
    List<Problem> problems = problems(6, PROBLEMS / 4, random -> TestGraphs.random(random, 9, 0.5));
    Solver solver = solver().withSeed(7);
    Function<Problem, String> run =
        problem -> {
          Result result = solver.edit(problem);
          return result + (result.hasSolution() ? " " + result.edits() : "");
        };
    assertThat(problems.parallelStream().map(run).toList())
        .isEqualTo(problems.stream().map(run).toList());
  }

  @Test
  public void onlyEverReportsImprovements() {
    for (Problem problem : smallProblems(7)) {
      List<Progress> steps = new ArrayList<>();
      Listener listener =
          new Listener() {
            @Override
            public void onProgress(Progress progress) {
              steps.add(progress);
            }
          };
      Result result = solver().withListener(listener).edit(problem);
      List<BigDecimal> costs = steps.stream().flatMap(step -> step.cost().stream()).toList();
      assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder());
      if (result.hasSolution()) {
        assertThat(costs).last().as("the last cost announced").isEqualTo(result.cost());
      }
    }
  }

  @Test
  public void staysSoundWhenStoppedAtAnyPoint() {
    Random random = new Random(8);
    for (Problem problem : smallProblems(8)) {
      int[] pollsLeft = {random.nextInt(1 << random.nextInt(7))};
      assertSound(
          solver().edit(problem, Budget.unlimited().cancelledWhen(() -> pollsLeft[0]-- <= 0)));
    }
  }

  @Test
  public void stopsOnAProblemTooHardToFinish() {
    Duration longer = Duration.ofHours(1);
    for (Problem problem : problems(9, 2, random -> TestGraphs.random(random, 40, 0.5))) {
      Result timed = solver().edit(problem, Budget.of(Duration.ofMillis(50)));
      Result cancelled = solver().edit(problem, Budget.of(longer).cancelledWhen(() -> true));
      Thread.currentThread().interrupt();
      Result interrupted = solver().edit(problem, Budget.of(longer));
      assertThat(Thread.interrupted()).as("the thread is still interrupted").isTrue();
      List<Result> results = List.of(timed, cancelled, interrupted);
      for (Result solved : results.stream().filter(Result::hasSolution).toList()) {
        assertThat(results)
            .allSatisfy(other -> assertThat(other.lowerBound()).isLessThanOrEqualTo(solved.cost()));
      }
    }
  }

  /**
   * Checks problems with {@link Problem#withFixed fixed pairs}, in which single pairs cost {@link
   * Problem#INFINITE}. Call it from a test of an editor that finds a solution whenever there is
   * one.
   */
  protected final void assertKeepsFixedPairs() {
    Random random = new Random(10);
    for (Problem free : problems(10, 5 * PROBLEMS, graphs -> TestGraphs.random(graphs, SMALL))) {
      Problem problem = RandomProblems.withFixedPairs(random, free);
      Result result = solver().withThreads(1 + random.nextInt(2)).edit(problem);
      assertFinished(result);
      assertThat(result.status()).as(describe(result)).isNotEqualTo(Status.UNKNOWN);
      Problem listing = problem.listingWithin(BigDecimal.valueOf(random.nextInt(2) * 5L, 1));
      if (takes(listing)) {
        assertLists(listing);
      }
    }
  }

  private void assertLists(Problem problem) {
    List<Edits> listed = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void onSolution(Edits solution) {
            listed.add(solution);
          }
        };
    Result result = solver().withListener(listener).edit(problem);
    assertThat(listed).doesNotHaveDuplicates().isSubsetOf(BruteForce.solutions(problem));
    assertThat(result.isComplete() || !solver().editor().isExact()).isTrue();
    if (result.isComplete()) {
      assertThat(listed).hasSameSizeAs(BruteForce.solutions(problem));
    }
  }

  private void assertFinishedOrRefused(Problem problem) {
    if (takes(problem)) {
      assertFinished(solver().edit(problem));
    } else {
      assertThatThrownBy(() -> solver().edit(problem)).isInstanceOf(ConfigurationException.class);
    }
  }

  private void assertFinished(Result result) {
    assertSound(result);
    if (solver().editor().isExact()) {
      assertThat(result.status()).as(describe(result)).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }
  }

  /** The solver has verified the solution, so what is left to doubt are the claims about it. */
  private static void assertSound(Result result) {
    Problem problem = result.problem();
    long optimum = BruteForce.optimum(problem);
    if (optimum != Problem.INFINITE) {
      assertThat(result.lowerBound())
          .as(describe(result))
          .isLessThanOrEqualTo(decimal(problem, optimum));
    }
    if (result.status() == Status.INFEASIBLE) {
      assertThat(optimum).as(describe(result)).isGreaterThan(problem.maxCost());
    }
  }

  private static String describe(Result result) {
    Problem problem = result.problem();
    Edits edges = Edits.between(TestGraphs.of(problem.graph().vertexCount()), problem.graph());
    return result + " for " + problem.family().name() + ", " + problem.mode() + ", edges " + edges;
  }

  private static BigDecimal decimal(Problem problem, long units) {
    return problem.instance().costs().toDecimal(units);
  }

  private boolean takes(Problem problem) {
    return solver().editor().objection(problem).isEmpty();
  }

  private List<Problem> smallProblems(long seed) {
    return problems(seed, PROBLEMS, random -> TestGraphs.random(random, SMALL));
  }

  private List<Problem> problems(long seed, int count, Function<Random, Graph> graphs) {
    Random random = new Random(seed);
    List<Family> families = families();
    List<Problem> problems =
        Stream.generate(
                () ->
                    RandomProblems.of(
                        random,
                        families.get(random.nextInt(families.size())),
                        graphs.apply(random)))
            .limit(1000L * count)
            .filter(this::takes)
            .limit(count)
            .toList();
    assertThat(problems).as("the random problems that the editor takes").isNotEmpty();
    return problems;
  }
}
