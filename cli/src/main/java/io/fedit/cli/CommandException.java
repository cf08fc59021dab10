package io.fedit.cli;

import org.jspecify.annotations.Nullable;

/** Ends a command with a one-line message for the user, by default as bad usage or input. */
final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ExitStatus status;

  CommandException(String message) {
    this(ExitStatus.BAD_INPUT, message, null);
  }

  /** Passes on the library's refusal of a value that came from the user. */
  CommandException(IllegalArgumentException refusal) {
    this(ExitStatus.BAD_INPUT, String.valueOf(refusal.getMessage()), refusal);
  }

  CommandException(ExitStatus status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  ExitStatus status() {
    return status;
  }
}
