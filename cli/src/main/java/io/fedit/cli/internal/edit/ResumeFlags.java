package io.fedit.cli.internal.edit;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that lets {@code edit} go on where an earlier run ended. */
public final class ResumeFlags {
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
