package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.NameTemplate;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.report.Annotations;
import io.fedit.cli.internal.report.Findings;
import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.ProgressLog;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Budget;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.GraphFile;
import io.fedit.listing.Family;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads, edits and writes one input. Many threads may share one job for different inputs. */
public record EditJob(
    InputFlags reading,
    Family family,
    SearchFlags search,
    AnalysisFlags analysis,
    Solver solver,
    Terminal terminal) {

  public EditJob {
    reading.options();
    analysis.check();
  }

  /** The graph of an input, and the attributes that its file has if an output wants them. */
  private record Input(Instance instance, @Nullable VertexAttributes attributes) {}

  /** Returns the templates of the files that are read beside a graph, other than the start. */
  List<Path> alsoRead(@Nullable Path config) {
    return Stream.of(config, search.fixed.file, analysis.truth, analysis.attributes)
        .filter(Objects::nonNull)
        .toList();
  }

  EditJob withThreads(int threads) {
    return new EditJob(reading, family, search, analysis, solver.withThreads(threads), terminal);
  }

  public Done run(Path input, ResultFiles files, ProgressLine line, Consumer<String> notes) {
    line.follow(() -> "reading");
    long begin = System.nanoTime();
    Input read = read(input, files);
    Instance instance = read.instance;
    Labels labels = instance.graph().labels();
    Annotations annotations = analysis.read(input, labels, read.attributes, reading, terminal);
    FixedPairs fixed = search.fixed.read(input, labels, terminal);
    Edits start = start(input, instance, files, notes);
    Duration readTime = Duration.ofNanos(System.nanoTime() - begin);
    Problem problem = search.problem(instance, family, fixed);

    try (Search running = new Search(problem, files, notes)) {
      terminal.interruption().defer();
      ProgressLog log = new ProgressLog(notes, running.listeners());
      line.follow(log::status);
      Result result = running.run(solver.withListener(log), start, budget());
      List<RuntimeException> failures = running.finish(result);
      Findings findings =
          new Findings(annotations, stability(result, line, notes), running.sharedEdits(), null);

      line.follow(() -> "writing");
      Outcome outcome =
          new Outcome(Terminal.nameOf(input), search, result, readTime, log.history(), findings);
      failures.addAll(write(outcome, files, notes));
      return new Done(outcome, failures);
    }
  }

  private Input read(Path input, ResultFiles files) {
    if (!files.showsAttributes()) {
      return new Input(reading.read(input, terminal, solver.threads()), null);
    }
    GraphFile file = reading.load(input, terminal);
    return new Input(file.instance(), file.attributes());
  }

  /** Returns null unless it is asked for and can be had. */
  @Nullable Stability stability(Result result, ProgressLine line, Consumer<String> notes) {
    Integer runs = analysis.stabilityRuns;
    if (runs == null || !result.hasSolution()) {
      return null;
    }
    line.follow(() -> "searching " + Words.count(runs, "more time") + " for --stability");
    Stability stability =
        Stability.measure(
                result, solver, runs, search.budget(), terminal.interruption()::isRequested)
            .orElse(null);
    if (stability == null) {
      notes.accept("no further run ended with a solution, so the stability is unknown");
    }
    return stability;
  }

  /** A file that the command also writes is absent on its first run. */
  @Nullable Edits start(Path input, Instance instance, ResultFiles files, Consumer<String> notes) {
    if (search.start == null) {
      return null;
    }
    Path file = NameTemplate.fill(search.start, input);
    if (files.rewritesStart() && !Files.exists(file)) {
      notes.accept(file + " does not exist yet, so the search starts afresh");
      return null;
    }
    return SolutionInput.start(file, instance, family, terminal);
  }

  private Budget budget() {
    return search.budget().cancelledWhen(terminal.interruption()::isRequested);
  }

  static List<RuntimeException> write(Outcome outcome, ResultFiles files, Consumer<String> notes) {
    if (outcome.result().hasSolution()) {
      return files.write(outcome);
    }
    ResultFiles some = files.needingNoSolution();
    if (files.names().size() > some.names().size()) {
      String written =
          some.names().isEmpty() ? "nothing" : "nothing but " + String.join(" and ", some.names());
      notes.accept("without a solution, " + written + " is written");
    }
    return some.write(outcome);
  }
}
