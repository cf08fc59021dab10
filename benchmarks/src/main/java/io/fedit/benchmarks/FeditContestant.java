package io.fedit.benchmarks;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.listing.Family;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** An editor that runs in this process, warm. Its time includes the verification of the result. */
final class FeditContestant implements Contestant {
  private static final Duration WARM_UP_RUN = Duration.ofMillis(200);

  private final Family family;
  private final Duration warmUp;
  private Solver solver;
  private int repeats = 1;
  private boolean mean;
  private boolean untimed;
  private boolean all;

  /** Reads the name of an editor and the words after it, which {@link SetCommand} describes. */
  FeditContestant(Editors editors, Family family, String words, Duration warmUp) {
    this.family = family;
    this.warmUp = warmUp;
    List<String> parts = List.of(words.strip().split("\\s+", -1));
    solver = editors.named(parts.get(0));
    for (String word : parts.subList(1, parts.size())) {
      String[] setting = word.split("=", 2);
      String value = setting.length == 2 ? setting[1] : "";
      switch (setting[0]) {
        case "threads" -> solver = solver.withThreads(positive(word, value));
        case "best-of", "mean-of" -> {
          repeats = positive(word, value);
          mean = setting[0].equals("mean-of");
        }
        case "untimed" -> untimed = true;
        case "all" -> all = true;
        default -> solver = solver.withOption(setting[0], value);
      }
    }
  }

  private static int positive(String word, String value) {
    if (!value.matches("[1-9]\\d{0,5}")) {
      throw new IllegalArgumentException("'" + word + "' needs a positive whole number");
    }
    return Integer.parseInt(value);
  }

  @Override
  public void warmUp() {
    long start = System.nanoTime();
    for (int round = 0; System.nanoTime() - start < warmUp.toNanos(); round++) {
      Problem problem = problem(WarmUpInstances.get(round));
      if (solver.editor().objection(problem).isEmpty()) {
        solver.edit(problem, budget(WARM_UP_RUN));
      }
    }
  }

  @Override
  public Answer solve(Path file, long seed, Duration limit) {
    long start = System.nanoTime();
    try {
      Problem problem = problem(GraphFiles.read(file));
      double reading = Answer.secondsSince(start);
      DoubleSummaryStatistics times = new DoubleSummaryStatistics();
      Result result;
      do {
        // No run should pay for the garbage of the one before.
        System.gc();
        long begin = System.nanoTime();
        result = solver.withSeed(seed).edit(problem, budget(limit));
        times.accept(Answer.secondsSince(begin));
      } while (times.getCount() < repeats && times.getMax() * 1000 < (double) limit.toMillis());
      double seconds = mean ? times.getAverage() : times.getMin();
      return new Answer(
          result.status().name().toLowerCase(Locale.ROOT),
          result.hasSolution() ? result.cost() : null,
          result.lowerBound(),
          seconds,
          reading + seconds,
          (all
                  ? "solutions=" + result.solutionCount() + " complete=" + result.isComplete() + " "
                  : "")
              + new TreeMap<>(result.statistics()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Answer.none(Answer.ERROR, Answer.secondsSince(start), e.toString());
    }
  }

  private Problem problem(Instance instance) {
    Problem problem = Problem.of(instance, family);
    return all ? problem.listingAll() : problem;
  }

  private Budget budget(Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    return untimed
        ? Budget.unlimited().cancelledWhen(() -> System.nanoTime() - deadline > 0)
        : Budget.of(limit);
  }
}
