package io.fedit.cli.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Ends a command with a one-line message for the user, by default as bad usage or input. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ExitStatus status;

  public CommandException(String message) {
    this(ExitStatus.BAD_INPUT, message, null);
  }

  /** Passes on the library's refusal of a value that came from the user. */
  public CommandException(IllegalArgumentException refusal) {
    this(ExitStatus.BAD_INPUT, String.valueOf(refusal.getMessage()), refusal);
  }

  public CommandException(ExitStatus status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  public static CommandException cannotRead(Path file, IOException cause) {
    String reason = Files.isReadable(file) ? cause.getMessage() : "permission denied";
    return new CommandException(
        ExitStatus.BAD_INPUT,
        file + ": cannot read: " + (Files.exists(file) ? reason : "no such file"),
        cause);
  }

  public ExitStatus status() {
    return status;
  }
}
