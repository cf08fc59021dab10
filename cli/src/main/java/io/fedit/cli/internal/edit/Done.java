package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.report.Outcome;
import io.fedit.cli.internal.report.Summary;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.cli.internal.terminal.Terminal;
import java.util.List;

/**
 * What came of an input.
 *
 * @param failures why files are missing; the outcome is worth telling all the same
 */
public record Done(Outcome outcome, List<RuntimeException> failures) {
  public List<String> summary(ResultFiles files, Terminal terminal) {
    List<String> lines = Summary.of(outcome, terminal.interruption().isRequested());
    if (outcome.result().hasSolution() && failures.isEmpty()) {
      String saved =
          files.names().isEmpty()
              ? "nothing; name files with --communities, --skeleton, --edits, --graph or --report"
              : String.join(", ", files.names());
      lines.add(Summary.row("Saved", saved));
    }
    return lines;
  }

  /** Prints the failures, and returns the gravest status of them and the outcome. */
  public ExitStatus reportFailures(Terminal terminal) {
    ExitStatus status = outcome.exitStatus();
    for (RuntimeException failure : failures) {
      if (!Failures.isClosedPipe(failure)) {
        status = status.graverOf(Failures.report(failure, terminal));
      }
    }
    return status;
  }
}
