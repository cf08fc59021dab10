package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.AnalysisFlags;
import io.fedit.cli.internal.edit.Done;
import io.fedit.cli.internal.edit.EditJob;
import io.fedit.cli.internal.edit.OutputPlan;
import io.fedit.cli.internal.edit.ResultFiles;
import io.fedit.cli.internal.edit.ResultFlags;
import io.fedit.cli.internal.edit.RunFlags;
import io.fedit.cli.internal.edit.SweepJob;
import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.flags.Setting;
import io.fedit.cli.internal.flags.SweepFlags;
import io.fedit.cli.internal.report.SweepTable;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Edits one graph at several resolutions, and chooses one. */
@Command(
    name = "sweep",
    description = {
      "Edit over a range of thresholds or insertion costs, and choose the one with the best communities.",
      "Scored input has its threshold varied, other input its insertion cost. The output files hold"
          + " the chosen value. --time-limit is for the whole sweep, by default 30s.%n"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  fedit sweep network.tsv --communities communities.csv --report sweep.html",
      "  fedit sweep hits.m8 --family cluster --thresholds 1e-20,1e-10,1e-5 --truth families.tsv"
    })
final class SweepCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A graph, or '-' for standard input.")
  Path input = Path.of("-");

  @Mixin SweepFlags sweep = new SweepFlags();
  @Mixin FamilyFlags family = new FamilyFlags();
  @Mixin SearchFlags search = new SearchFlags();
  @Mixin ConfigFile config = new ConfigFile();
  @Mixin ResultFlags results = new ResultFlags();
  @Mixin AnalysisFlags analysis = new AnalysisFlags();

  @Option(names = "--json", description = "Print one JSON object for each value.")
  boolean json;

  @Mixin InputFlags reading = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    List<Setting> configured = config.apply();
    sweep.check(search, reading);
    Solver solver = search.solver(family.editors(), configured).withThreads(search.threads);
    EditJob job = new EditJob(reading, family.family(), search, analysis, solver, terminal);
    OutputPlan plan = new OutputPlan(job, results, new RunFlags(), List.of(input), config.file);
    plan.checkFamily(job.family());
    if (json) {
      plan.claimStandardOutput("--json");
    }
    ResultFiles files = plan.filesFor(input);

    Done done;
    try (ProgressLine line = new ProgressLine(terminal, !files.usesStandardOutput())) {
      done = new SweepJob(job, sweep).run(input, files, line);
    }
    SweepTable table = Objects.requireNonNull(done.outcome().findings().sweep());
    if (json) {
      table.rows().forEach(row -> terminal.out().println(row.toJson()));
      terminal.note("chose " + table.flags() + ", " + table.rule());
    } else {
      files.printBeside(table.lines(), terminal);
      files.printBeside(done.summary(files, terminal), terminal);
    }
    return done.reportFailures(terminal);
  }
}
