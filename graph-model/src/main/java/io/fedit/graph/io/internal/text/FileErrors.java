package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFileException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts the failures of the file system into words. */
public final class FileErrors {
  private FileErrors() {}

  /** Reports that the system could not do something, such as "read" or "write". */
  public static GraphFileException cannot(String verb, String file, IOException cause) {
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
}
