package io.fedit.ilp.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Graph;
import io.fedit.listing.Families;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowGenerationTest {
  @ParameterizedTest
  @CsvSource({"1.0000005, 1", "0.0000005, 0", "0.5, 1", "1, 1", "-Infinity, 0"})
  void roundsTheBoundOfAStoppedSolverUpExceptForNoise(double reported, BigDecimal proven) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindEditor("stopped").toInstance(new Stopped(reported));
          }
        };
    Graph path = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
    Problem problem = Problem.of(path, Families.cluster());
    assertThat(Editors.of(plugin).named("stopped").edit(problem).lowerBound())
        .isEqualByComparingTo(proven);
  }

  /** Generates rows for itself, as a solver that is interrupted in its first solve. */
  private static final class Stopped implements Editor, MipSolver {
    private final double bound;
    private final Semaphore interrupts = new Semaphore(0);
    private volatile boolean solving;

    Stopped(double bound) {
      this.bound = bound;
    }

    @Override
    public String description() {
      return "Reports a given bound.";
    }

    @Override
    public void edit(Run run) {
      new RowGeneration(run.withStopCondition(() -> solving), this, RowPolicies.ALL).solve();
    }

    @Override
    public void addVariable(long cost, boolean hint) {}

    @Override
    public void addClause(int[] literals) {}

    @Override
    public Outcome solve(Optional<Duration> timeLimit) {
      solving = true;
      interrupts.acquireUninterruptibly();
      return Outcome.stopped(bound);
    }

    @Override
    public void interrupt() {
      interrupts.release();
    }

    @Override
    public double tolerance() {
      return 1e-6;
    }
  }
}
