package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Listener;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.Edits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FptBruteForceTest {
  private static final int ROUNDS = Integer.getInteger("fedit.rounds", 60);

  static Stream<Arguments> strategies() {
    return Arrays.stream(LowerBounds.values())
        .flatMap(bound -> Arrays.stream(BranchingRules.values()).map(r -> Arguments.of(bound, r)));
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void findsTheOptimumWithEverySearchStrategy(LowerBounds bound, BranchingRules rule) {
    Random random = new Random(bound.name().hashCode() + rule.name().hashCode());
    List<SearchStrategies> searches = List.of(SearchStrategies.values());
    for (int round = 0; round < 2 * ROUNDS; round++) {
      SearchStrategies search = searches.get(round % searches.size());
      Problem problem = Cases.problem(random);
      long optimum = BruteForce.optimum(problem);
      if (search == SearchStrategies.FIXED || round % 5 == 0) {
        long near = Math.max(0, Math.min(optimum, 1L << 40) + random.nextInt(3) - 1);
        problem = problem.withMaxCost(problem.instance().costs().toDecimal(near));
      }
      Result result =
          solver(bound, rule, round)
              .withOption("fpt.search", FptPlugin.nameOf(search))
              .edit(problem);
      if (optimum > problem.maxCost()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else if (search == SearchStrategies.FIXED) {
        assertThat(problem.cost(result.edits())).isBetween(optimum, problem.maxCost());
      } else {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.cost(result.edits())).isEqualTo(optimum);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void listsEachMinimalSolutionOnce(LowerBounds bound, BranchingRules rule) {
    Random random = new Random(bound.name().hashCode() - rule.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      Problem problem = Cases.problem(random).listingWithin(BigDecimal.valueOf(round % 3 * 5L, 1));
      List<Edits> listed = new ArrayList<>();
      Result result = solver(bound, rule, round).withListener(into(listed)).edit(problem);
      assertThat(listed).containsExactlyInAnyOrderElementsOf(BruteForce.solutions(problem));
      assertThat(result.isComplete()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(LowerBounds.class)
  void provesNothingFalseWhenCutShort(LowerBounds bound) {
    Random random = new Random(bound.name().hashCode());
    for (int round = 0; round < 3 * ROUNDS; round++) {
      Problem problem = Cases.problem(random);
      AtomicInteger polls = new AtomicInteger(random.nextInt(60));
      Result result =
          solver(bound, BranchingRules.FRACTIONAL, round)
              .edit(problem, Budget.unlimited().cancelledWhen(() -> polls.decrementAndGet() < 0));
      long optimum = BruteForce.optimum(problem);
      if (optimum != Problem.INFINITE) {
        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        assertThat(result.lowerBound())
            .isLessThanOrEqualTo(problem.instance().costs().toDecimal(optimum));
      }
    }
  }

  static Listener into(List<Edits> listed) {
    return new Listener() {
      @Override
      public void onSolution(Edits solution) {
        listed.add(solution);
      }
    };
  }

  private static Solver solver(LowerBounds bound, BranchingRules rule, int round) {
    return Cases.EDITORS
        .named("fpt")
        .withOption("fpt.bound", FptPlugin.nameOf(bound))
        .withOption("fpt.branching", FptPlugin.nameOf(rule))
        .withThreads(round % 7 == 0 ? 3 : 1);
  }
}
