package io.fedit.spark.internal.job;

import io.fedit.cli.internal.flags.Converters;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.graph.io.GraphFileException;
import io.fedit.spark.internal.Refusal;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine;

/** The entry point of the job jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ExitStatus status = run(args);
    // A cluster's driver that calls exit is reported as failed, whatever its status.
    if (status != ExitStatus.DONE) {
      System.exit(status.code());
    }
  }

  static ExitStatus run(String... args) {
    Job job = new Job();
    CommandLine parser =
        new CommandLine(job)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpWidth(100);
    Converters.register(parser);
    try {
      if (!CommandLine.printHelpIfRequested(parser.parseArgs(args))) {
        System.out.println(job.run());
      }
      return ExitStatus.DONE;
    } catch (Exception | OutOfMemoryError e) {
      CommandException failure = explain(e);
      System.err.println("fedit: " + failure.getMessage());
      if (failure.status() == ExitStatus.FAULT) {
        e.printStackTrace();
      }
      return failure.status();
    }
  }

  /** What goes wrong in a task arrives deep inside Spark's exceptions. */
  private static CommandException explain(Throwable thrown) {
    if (thrown instanceof IllegalArgumentException refusal) {
      return new CommandException(refusal);
    }
    if (Refusal.behind(thrown, OutOfMemoryError.class).isPresent()) {
      return new CommandException(
          ExitStatus.EXHAUSTED,
          "out of memory; lower --block-edges, or give the executors more",
          thrown);
    }
    Optional<IOException> system = Refusal.behind(thrown, IOException.class);
    if (system.isPresent() && !(thrown instanceof GraphFileException)) {
      return new CommandException(
          ExitStatus.EXHAUSTED, "cannot read or write: " + system.get().getMessage(), thrown);
    }
    return Failures.explain(thrown);
  }
}
