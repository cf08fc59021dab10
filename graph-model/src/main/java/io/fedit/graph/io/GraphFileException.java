package io.fedit.graph.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file could not be read or written. The message is one line, {@code file:line: reason}, fit to
 * show to a user. If the system failed rather than the content, the cause is an {@link
 * IOException}.
 */
public final class GraphFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final String reason;

  GraphFileException(String file, long line, String reason, @Nullable Throwable cause) {
    super(Messages.oneLine(file + (line > 0 ? ":" + line : "") + ": " + reason), cause);
    this.file = file;
    this.line = line;
    this.reason = Messages.oneLine(reason);
  }

  /** Reports that the system could not do something, such as "read" or "write". */
  static GraphFileException cannot(String verb, String file, IOException cause) {
    return new GraphFileException(file, 0, "cannot " + verb + ": " + describe(cause), cause);
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(text, "input/output error");
  }

  /** Returns the name of the file or stream. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from 1, or 0 if the fault is not in one line. */
  public long line() {
    return line;
  }

  /** Returns what is wrong and, where there is one, the remedy. */
  public String reason() {
    return reason;
  }
}
