package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.AnalysisFlags;
import io.fedit.cli.internal.edit.Batch;
import io.fedit.cli.internal.edit.Done;
import io.fedit.cli.internal.edit.EditJob;
import io.fedit.cli.internal.edit.OutputPlan;
import io.fedit.cli.internal.edit.ResultFiles;
import io.fedit.cli.internal.edit.ResultFlags;
import io.fedit.cli.internal.edit.RunFlags;
import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.flags.Setting;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Edits graphs. Everything that can be refused is checked before the first input is read. */
@Command(
    name = "edit",
    description = {
      "Edit a graph at least cost, and say how close to the best possible the result is.",
      "Ctrl-C ends the search and writes the best solution so far. In a path, {name}"
          + " stands for the input's name, and '-' for standard output.%n"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  fedit edit network.tsv --communities communities.csv --skeleton hierarchy.csv",
      "  fedit edit similarities.csv --threshold 0.5 --family cluster --time-limit 1m",
      "  fedit edit network.tsv --all --edits solutions.tsv",
      "  fedit edit folder --json --edits 'out/{name}.tsv'"
    })
final class EditCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A graph, or '-' for standard input. Several, or a folder, give a row each.")
  List<Path> arguments = new ArrayList<>();

  @Mixin FamilyFlags family = new FamilyFlags();
  @Mixin SearchFlags search = new SearchFlags();
  @Mixin ConfigFile config = new ConfigFile();
  @Mixin ResultFlags results = new ResultFlags();
  @Mixin AnalysisFlags analysis = new AnalysisFlags();
  @Mixin RunFlags runFlags = new RunFlags();

  @Option(names = "--json", description = "Print one JSON object for each input.")
  boolean json;

  @Mixin InputFlags reading = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    List<Setting> configured = config.apply();
    Solver solver = search.solver(family.editors(), configured).withThreads(search.threads);
    EditJob job = new EditJob(reading, family.family(), search, analysis, solver, terminal);

    List<Path> inputs = Batch.inputs(arguments, terminal);
    OutputPlan plan = new OutputPlan(job, results, runFlags, inputs, config.file);
    if (runFlags.skipsDone && plan.isEmpty()) {
      throw new CommandException(
          "--resume tells by the output files what is done, so name one, as in --edits"
              + " 'out/{name}.tsv'");
    }
    plan.checkFamily(job.family());
    if (arguments.size() > 1 || Batch.isFolder(arguments.get(0))) {
      plan.requirePlaceholders();
      List<ResultFiles> files = inputs.stream().map(plan::filesFor).toList();
      return new Batch(job, inputs, files, json, runFlags.skipsDone).run();
    }
    if (json) {
      plan.claimStandardOutput("--json");
    }
    if (runFlags.skipsDone && runFlags.checkpoint == null) {
      terminal.note("--resume skips inputs only in a batch; to go on with one, use --checkpoint");
    }
    return editOne(job, inputs.get(0), plan.filesFor(inputs.get(0)));
  }

  private ExitStatus editOne(EditJob job, Path input, ResultFiles files) {
    Terminal terminal = job.terminal();
    Done done;
    try (ProgressLine line = new ProgressLine(terminal, !files.usesStandardOutput())) {
      done = job.run(input, files, line, terminal::note);
    }
    if (json) {
      terminal.out().println(done.outcome().json());
    } else {
      files.printBeside(done.summary(files, terminal), terminal);
    }
    return done.reportFailures(terminal);
  }
}
