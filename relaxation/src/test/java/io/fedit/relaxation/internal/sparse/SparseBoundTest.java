package io.fedit.relaxation.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Inject;
import io.fedit.editing.Certificate;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.Solver;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.io.Output;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.cuts.BuiltInSeparators;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forces the relaxation for large graphs on problems that brute force can solve. */
class SparseBoundTest {
  private static final long AMPLE_BYTES = 1L << 30;

  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "cograph", "threshold", "claw", "C5,P5"})
  void staysBelowTheOptimumAndComesClose(String name) {
    Family family = Families.parse(name);
    Random random = new Random(1);
    int met = 0;
    for (int i = 0; i < 60; i++) {
      Problem problem = randomProblem(random, family);
      Result result = solver(AMPLE_BYTES).withSeed(i).withThreads(1 + i % 2).edit(problem);
      assertSound(problem, result.lowerBound());
      met += result.lowerBound().compareTo(optimum(problem)) == 0 ? 1 : 0;
    }
    assertThat(met).isGreaterThan(35);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "cograph"})
  void itsCertificateProvesTheSameBound(String name) {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      Problem problem = randomProblem(random, Families.parse(name));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Output out = Output.of(bytes, "proof");
      Result result =
          solver(i % 3 == 0 ? 1500 : AMPLE_BYTES)
              .withThreads(1 + i % 2)
              .withCertificate(out)
              .edit(problem);
      out.commit();

      Certificate checked =
          Certificate.check(problem, new ByteArrayInputStream(bytes.toByteArray()), "proof");
      assertSound(problem, checked.lowerBound());
      assertThat(
              checked.provesInfeasible()
                  || checked.lowerBound().compareTo(result.lowerBound()) >= 0)
          .isTrue();
    }
  }

  @Test
  void lessMemoryOnlyWeakensTheBound() {
    Random random = new Random(3);
    long[] sizes = {0, 300, 1000, 3000, 10_000, AMPLE_BYTES};
    long[] sums = new long[sizes.length];
    for (int i = 0; i < 20; i++) {
      Problem problem =
          Problem.of(
              TestGraphs.random(random, 7, 0.5),
              i % 2 == 0 ? Families.cluster() : Families.quasiThreshold());
      for (int k = 0; k < sizes.length; k++) {
        BigDecimal bound = solver(sizes[k]).edit(problem).lowerBound();
        assertSound(problem, bound);
        sums[k] += bound.longValueExact();
      }
    }
    assertThat(sums[0]).isLessThan(sums[3]);
    assertThat(sums[3]).isLessThanOrEqualTo(sums[5]);
  }

  private static Problem randomProblem(Random random, Family family) {
    Problem problem =
        RandomProblems.of(
            random,
            family,
            family.name().contains("threshold") || family.name().equals("cluster") ? 7 : 6);
    return random.nextInt(4) == 0 ? RandomProblems.withFixedPairs(random, problem) : problem;
  }

  private static void assertSound(Problem problem, BigDecimal bound) {
    if (BruteForce.optimum(problem) != Problem.INFINITE) {
      assertThat(bound).isLessThanOrEqualTo(optimum(problem));
    }
  }

  private static BigDecimal optimum(Problem problem) {
    return problem.instance().costs().toDecimal(BruteForce.optimum(problem));
  }

  private static Solver solver(long bytes) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindEditor("sparse").toInstance(new SparseEditor(bytes));
          }
        };
    return Editors.of(plugin).named("sparse");
  }

  /** Starts from a poor solution, so that a bound that is too high does not just end the run. */
  private static final class SparseEditor implements Editor {
    private final long bytes;
    @Inject private Heuristics heuristics;

    SparseEditor(long bytes) {
      this.bytes = bytes;
    }

    @Override
    public String description() {
      return "Only bounds.";
    }

    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public boolean certifies() {
      return true;
    }

    @Override
    public void edit(Run run) {
      Problem problem = run.problem();
      BruteForce.solutions(problem.listingWithin(BigDecimal.valueOf(2))).stream()
          .max(Comparator.<Edits>comparingLong(problem::cost).thenComparing(Edits::toString))
          .ifPresent(run::offer);
      SparseBound.raise(
          run,
          new BuiltInSeparators().validFor(problem.family()),
          heuristics,
          SparseEditor::solve,
          bytes);
    }

    private static void solve(Run region) {
      BruteForce.solutions(region.problem()).forEach(region::offer);
      region.proveBound(region.bestCost());
    }
  }
}
