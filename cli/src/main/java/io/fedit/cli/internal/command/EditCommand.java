package io.fedit.cli.internal.command;

import io.fedit.cli.internal.edit.Batch;
import io.fedit.cli.internal.edit.EditJob;
import io.fedit.cli.internal.edit.OutputPlan;
import io.fedit.cli.internal.edit.ResultFiles;
import io.fedit.cli.internal.edit.ResultFlags;
import io.fedit.cli.internal.flags.FamilyFlags;
import io.fedit.cli.internal.flags.InputFlags;
import io.fedit.cli.internal.flags.SearchFlags;
import io.fedit.cli.internal.flags.Setting;
import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.report.Summary;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.editing.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Edits graphs. Everything that can be refused is checked before the first input is read. */
@Command(
    name = "edit",
    description = {
      "Edit a graph at least cost, and say how close to the best possible the result is.",
      "Ctrl-C ends the search and writes the best solution so far. In an output's path, {name}"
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

  @Option(names = "--json", description = "Print one JSON object for each input.")
  boolean json;

  @Mixin InputFlags reading = new InputFlags();

  @Override
  public ExitStatus run(Terminal terminal) {
    List<Setting> configured = config.apply();
    reading.options();
    Solver solver = search.solver(family.editors(), configured).withThreads(search.threads);
    EditJob job = new EditJob(reading, family.family(), search, solver, terminal);

    List<Path> inputs = Batch.inputs(arguments, terminal);
    List<Path> everythingRead =
        Stream.concat(inputs.stream(), Stream.of(search.start, config.file))
            .filter(Objects::nonNull)
            .toList();
    Terminal.refuseSharedInput(everythingRead);
    OutputPlan plan = new OutputPlan(results.paths(), everythingRead, terminal);
    plan.checkFamily(job.family());
    if (arguments.size() > 1 || Batch.isFolder(arguments.get(0))) {
      if (search.start != null) {
        throw new CommandException("--start belongs to one graph, but there are many inputs");
      }
      plan.requirePlaceholders();
      return new Batch(job, inputs, inputs.stream().map(plan::filesFor).toList(), json).run();
    }
    if (json) {
      plan.claimStandardOutput("--json");
    }
    return editOne(job, inputs.get(0), plan.filesFor(inputs.get(0)));
  }

  private ExitStatus editOne(EditJob job, Path input, ResultFiles files) {
    Terminal terminal = job.terminal();
    EditJob.Done done;
    try (ProgressLine line = new ProgressLine(terminal, !files.usesStandardOutput())) {
      done = job.run(input, files, line, terminal::note);
    }
    Outcome outcome = done.outcome();
    if (json) {
      terminal.out().println(outcome.json());
    } else {
      List<String> lines = Summary.of(outcome, terminal.interruption().isRequested());
      if (outcome.result().hasSolution() && done.failures().isEmpty()) {
        lines.add(Summary.row("Saved", saved(files)));
      }
      lines.forEach(files.usesStandardOutput() ? terminal::printError : terminal.out()::println);
    }
    ExitStatus status = outcome.exitStatus();
    for (RuntimeException failure : done.failures()) {
      if (!Failures.isClosedPipe(failure)) {
        status = status.graverOf(Failures.report(failure, terminal));
      }
    }
    return status;
  }

  private static String saved(ResultFiles files) {
    return files.names().isEmpty()
        ? "nothing; name files with --communities, --skeleton, --edits, --graph or --report"
        : String.join(", ", files.names());
  }
}
