package io.fedit.cli.internal.edit;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for what {@code edit} writes during a run, and for going on from an earlier one. */
public final class RunFlags {
  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description =
          "Write why the lower bound holds, for 'fedit check' to verify (.cert or .cert.gz).")
  @Nullable Path certificate;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save solution and bound here every few seconds, and go on from what is here.")
  public @Nullable Path checkpoint;

  @Option(
      names = "--resume",
      description = "Of many inputs, skip those whose output files an earlier run has finished.")
  public boolean skipsDone;
}
