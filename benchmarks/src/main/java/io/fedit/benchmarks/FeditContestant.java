package io.fedit.benchmarks;

import io.fedit.editing.Budget;
import io.fedit.editing.Certificate;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.Output;
import io.fedit.listing.Family;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
  private boolean certify;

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
        case "certify" -> certify = true;
        default -> solver = solver.withOption(setting[0], value);
      }
    }
    if (certify && (all || !solver.editor().certifies())) {
      throw new IllegalArgumentException("'" + words + "' cannot write certificates");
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
        attempt(problem, 1, WARM_UP_RUN);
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
      Attempt last;
      do {
        // No run should pay for the garbage of the one before.
        System.gc();
        last = attempt(problem, seed, limit);
        times.accept(last.seconds);
      } while (times.getCount() < repeats && times.getMax() * 1000 < (double) limit.toMillis());
      double seconds = mean ? times.getAverage() : times.getMin();
      Result result = last.result;
      return new Answer(
          result.status().name().toLowerCase(Locale.ROOT),
          result.hasSolution() ? result.cost() : null,
          result.lowerBound(),
          seconds,
          reading + seconds,
          (all
                  ? "solutions=" + result.solutionCount() + " complete=" + result.isComplete() + " "
                  : "")
              + new TreeMap<>(result.statistics()),
          last.checked);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Answer.none(Answer.ERROR, Answer.secondsSince(start), e.toString());
    }
  }

  private record Attempt(Result result, double seconds, Answer.@Nullable Checked checked) {}

  private Attempt attempt(Problem problem, long seed, Duration limit) {
    if (certify) {
      return certified(problem, solver.withSeed(seed), limit);
    }
    long begin = System.nanoTime();
    Result result = solver.withSeed(seed).edit(problem, budget(limit));
    return new Attempt(result, Answer.secondsSince(begin), null);
  }

  /** Solving includes writing the gzipped file, and checking includes reading it. */
  private Attempt certified(Problem problem, Solver seeded, Duration limit) {
    try {
      Path file = Files.createTempFile("fedit", ".cert.gz");
      try (Output out = Output.open(file)) {
        long begin = System.nanoTime();
        Result result = seeded.withCertificate(out).edit(problem, budget(limit));
        out.commit();
        double solving = Answer.secondsSince(begin);
        begin = System.nanoTime();
        Certificate proved = Certificate.check(problem, file);
        double checking = Answer.secondsSince(begin);
        requireAgreement(proved, result);
        return new Attempt(result, solving, new Answer.Checked(Files.size(file), checking));
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireAgreement(Certificate proved, Result result) {
    BigDecimal bound = proved.lowerBound();
    boolean agrees =
        proved.provesInfeasible()
            ? !result.hasSolution()
            : bound.compareTo(result.lowerBound()) >= 0
                && (!result.hasSolution() || bound.compareTo(result.cost()) <= 0);
    if (!agrees) {
      throw new IllegalStateException(
          "the certificate proves "
              + (proved.provesInfeasible() ? "that there is no solution" : bound)
              + ", but the result is "
              + result);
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
