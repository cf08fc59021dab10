package io.fedit.graph.io;

import io.fedit.graph.io.internal.text.Messages;
import java.io.IOException;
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

  /** Reports a fault in a line, counted from 1, or with the line 0 in the file as a whole. */
  public GraphFileException(String file, long line, String reason, @Nullable Throwable cause) {
    super(Messages.oneLine(file + (line > 0 ? ":" + line : "") + ": " + reason), cause);
    this.file = file;
    this.line = line;
    this.reason = Messages.oneLine(reason);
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
