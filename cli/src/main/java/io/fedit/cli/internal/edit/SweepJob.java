package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.flags.SweepFlags;
import io.fedit.cli.internal.report.Annotations;
import io.fedit.cli.internal.report.Findings;
import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.report.SweepTable;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Problem;
import io.fedit.editing.analysis.Stability;
import io.fedit.editing.analysis.Sweep;
import io.fedit.editing.analysis.SweepResult;
import io.fedit.editing.analysis.SweepStep;
import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFile;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads one input, sweeps it, and writes the files of the chosen value. */
public final class SweepJob {
  /** A hit table's identities are percentages, so a higher threshold is a bit score. */
  private static final BigDecimal HIGHEST_IDENTITY = BigDecimal.valueOf(100);

  private final EditJob job;
  private final SweepFlags flags;
  private final Terminal terminal;
  private final Set<String> toldNotes = new HashSet<>();
  private final Set<BigDecimal> tried = new TreeSet<>();

  public SweepJob(EditJob job, SweepFlags flags) {
    this.job = job;
    this.flags = flags;
    this.terminal = job.terminal();
  }

  /** The outcome's findings have the table of all values. */
  public Done run(Path input, ResultFiles files, ProgressLine line) {
    line.follow(() -> "reading");
    long begin = System.nanoTime();
    GraphFile file = load(input);
    Annotations annotations =
        job.analysis().read(input, file.labels(), file.attributes(), job.reading(), terminal);
    boolean thresholds = flags.variesThreshold(file, job.reading());
    flags.explain(thresholds, job.reading(), file).ifPresent(terminal::note);
    Sweep sweep = sweep(input, file, thresholds, files);
    Duration readTime = Duration.ofNanos(System.nanoTime() - begin);

    terminal.interruption().defer();
    String subject = thresholds ? "threshold" : "insertion cost";
    line.follow(() -> "trying the first " + subject);
    Duration time = job.search().budget().timeLimit().orElse(Sweep.DEFAULT_TIME);
    SweepResult swept =
        sweep
            .withObserver(step -> observe(step, subject, line))
            .run(job.solver(), time, terminal.interruption()::isRequested);
    Duration elapsed = Duration.ofNanos(System.nanoTime() - begin).minus(readTime);
    SweepStep chosen = swept.chosen();
    boolean coarsest = chosen.equals(swept.steps().get(swept.steps().size() - 1));
    if (coarsest && flags.values().isEmpty() && elapsed.compareTo(time) >= 0) {
      terminal.note(
          "the choice is the coarsest value that was tried; a longer --time-limit may reach a better one");
    }
    Stability stability = job.stability(chosen.result(), line, terminal::note);

    line.follow(() -> "writing");
    BiFunction<SweepStep, Findings, Outcome> outcomes =
        (step, findings) ->
            new Outcome(
                Terminal.nameOf(input), job.search(), step.result(), readTime, List.of(), findings);
    List<SweepTable.Row> rows = new ArrayList<>();
    for (SweepStep step : swept.steps()) {
      boolean isChosen = step.equals(chosen);
      Findings findings = new Findings(annotations, isChosen ? stability : null, null, null);
      rows.add(new SweepTable.Row(step, outcomes.apply(step, findings).json(), isChosen));
    }
    String repeat =
        (thresholds ? thresholdFlags(file, swept) : "--insert-cost ")
            + SweepTable.text(chosen.value());
    SweepTable table = new SweepTable(subject, repeat, swept.rule(), elapsed, rows);
    Outcome outcome = outcomes.apply(chosen, new Findings(annotations, stability, null, table));
    return new Done(outcome, EditJob.write(outcome, files, terminal::note));
  }

  private GraphFile load(Path input) {
    ReadOptions options = flags.options(job.reading()).withNotes(this::note);
    return Terminal.isStandard(input)
        ? GraphFiles.load(terminal.in(), Terminal.nameOf(input), options)
        : GraphFiles.load(input, options);
  }

  /**
   * Gives each advice once and not for each value, and leaves out advice to try another threshold.
   */
  private void note(String note) {
    String advice = note.substring(note.lastIndexOf(';') + 1);
    if (!note.endsWith("see --threshold") && toldNotes.add(advice.replaceAll("\\d", ""))) {
      terminal.note(note);
    }
  }

  private Sweep sweep(Path input, GraphFile file, boolean thresholds, ResultFiles files) {
    FixedPairs fixed = job.search().fixed.read(input, file.labels(), terminal);
    Function<Instance, Problem> problems =
        instance -> job.search().problem(instance, job.family(), fixed);
    Sweep sweep =
        thresholds
            ? Sweep.overThresholds(file, problems)
            : Sweep.overInsertionCosts(file, problems);
    sweep = flags.values().isEmpty() ? sweep : sweep.withValues(flags.values());
    if (job.search().start != null) {
      if (thresholds) {
        throw new CommandException(
            "--start belongs to one graph, but each threshold gives another");
      }
      Edits start = job.start(input, file.instance(), files, terminal::note);
      sweep = start == null ? sweep : sweep.withStart(start.apply());
    }
    return sweep;
  }

  private void observe(SweepStep step, String subject, ProgressLine line) {
    tried.add(step.value());
    String status =
        (Words.count(tried.size(), "value") + " tried; " + subject + " ")
            + (SweepTable.text(step.value()) + " has modularity ")
            + Words.share(step.modularity().orElse(0));
    line.follow(() -> status);
  }

  /** Names the kind of score too, which {@code edit} might otherwise guess from the threshold. */
  private static String thresholdFlags(GraphFile file, SweepResult swept) {
    ScoreKind kind = file.scoreKind().orElseThrow();
    boolean bitScores =
        file.format() == GraphFormat.BLAST
            && swept.steps().get(0).value().compareTo(HIGHEST_IDENTITY) > 0;
    return kind == ScoreKind.SIMILARITY && !bitScores
        ? "--threshold "
        : "--scores " + kind.name().toLowerCase(Locale.ROOT) + " --threshold ";
  }
}
