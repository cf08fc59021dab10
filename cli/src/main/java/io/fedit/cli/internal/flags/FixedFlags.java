package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Labels;
import io.fedit.graph.io.SolutionFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that names pairs whose state is given. */
public final class FixedFlags {
  @Option(
      names = "--fixed",
      paramLabel = "FILE",
      description = "Pairs that must end as given: source, target, and edge or no-edge.")
  public @Nullable Path file;

  /** Returns null without the flag. */
  public @Nullable FixedPairs read(Path input, Labels labels, Terminal terminal) {
    if (file == null) {
      return null;
    }
    return Terminal.isStandard(file)
        ? SolutionFiles.readFixedPairs(terminal.in(), Terminal.nameOf(file), labels)
        : SolutionFiles.readFixedPairs(NameTemplate.fill(file, input), labels);
  }
}
