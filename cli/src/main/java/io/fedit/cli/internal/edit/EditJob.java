package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.ProgressLog;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Budget;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Edits;
import io.fedit.graph.Instance;
import io.fedit.listing.Family;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads, edits and writes one input. Many threads may share one job for different inputs. */
public record EditJob(
    InputFlags reading, Family family, SearchFlags search, Solver solver, Terminal terminal) {

  /**
   * What came of an input.
   *
   * @param failures why files are missing; the outcome is worth telling all the same
   */
  public record Done(Outcome outcome, List<RuntimeException> failures) {}

  EditJob withThreads(int threads) {
    return new EditJob(reading, family, search, solver.withThreads(threads), terminal);
  }

  public Done run(Path input, ResultFiles files, ProgressLine line, Consumer<String> notes) {
    line.follow(() -> "reading");
    long begin = System.nanoTime();
    Instance instance = reading.read(input, terminal);
    Edits start =
        search.start == null ? null : SolutionInput.start(search.start, instance, terminal);
    Duration readTime = Duration.ofNanos(System.nanoTime() - begin);
    Problem problem = search.problem(instance, family);

    terminal.interruption().defer();
    try (SolutionStream stream = streamFor(problem, files)) {
      ProgressLog log = new ProgressLog(notes, stream != null ? stream : solution -> {});
      line.follow(log::status);
      Solver listened = solver.withListener(log);
      Budget budget = budget(stream, files);
      Result result =
          start == null ? listened.edit(problem, budget) : listened.improve(problem, start, budget);

      line.follow(() -> "writing");
      Outcome outcome =
          new Outcome(Terminal.nameOf(input), search, result, readTime, log.history());
      List<RuntimeException> failures = new ArrayList<>();
      if (result.hasSolution()) {
        if (stream != null) {
          stream.commit(result, notes);
          stream.failure().ifPresent(failures::add);
        }
        failures.addAll(files.write(outcome));
      } else {
        ResultFiles report = files.reportOnly();
        failures.addAll(report.write(outcome));
        if (files.names().size() > report.names().size()) {
          String written = report.names().isEmpty() ? "nothing" : "only the report";
          notes.accept("without a solution, " + written + " is written");
        }
      }
      return new Done(outcome, failures);
    }
  }

  private static @Nullable SolutionStream streamFor(Problem problem, ResultFiles files) {
    return problem.isListing()
        ? files.of(ResultFiles.Kind.EDITS).map(SolutionStream::new).orElse(null)
        : null;
  }

  private Budget budget(@Nullable SolutionStream stream, ResultFiles files) {
    Budget budget = search.budget().cancelledWhen(terminal.interruption()::isRequested);
    // A listed solution need not be the best one, which the other files are to get.
    boolean onlyOutput = files.names().size() == 1;
    return stream != null && onlyOutput
        ? budget.cancelledWhen(() -> stream.failure().isPresent())
        : budget;
  }
}
