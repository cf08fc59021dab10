package io.fedit.cli.internal.flags;

import io.fedit.editing.EditMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that forbids one kind of edit. */
public final class ModeFlags {
  enum Only {
    INSERT,
    DELETE
  }

  @Option(
      names = "--only",
      paramLabel = "KIND",
      description = "Allow one kind of edit: insert or delete.")
  @Nullable Only only;

  public EditMode mode() {
    if (only == null) {
      return EditMode.INSERT_AND_DELETE;
    }
    return only == Only.INSERT ? EditMode.INSERT_ONLY : EditMode.DELETE_ONLY;
  }
}
