package io.fedit.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file or standard output, checked before the work and written after it. */
final class Destination {
  /** Writes to a stream, and need not close it. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;
  private final Terminal terminal;

  private Destination(Path path, Terminal terminal) {
    this.path = path;
    this.terminal = terminal;
  }

  /** Refuses a path that cannot be written, or is one of the inputs. */
  static Destination of(Path path, Terminal terminal, List<Path> inputs) {
    if (!Terminal.isStandard(path) && inputs.stream().anyMatch(input -> isSameFile(input, path))) {
      throw new CommandException(path + ": is also an input; choose another name for the output");
    }
    return new Destination(path, terminal);
  }

  static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  boolean isStandardOutput() {
    return Terminal.isStandard(path);
  }

  /** Returns the name, whose ending picks the format. */
  String name() {
    return isStandardOutput() ? "standard output" : path.toString();
  }

  void write(Content content) {
    try (OutputStream out =
        new BufferedOutputStream(
            isStandardOutput() ? terminal.outBytes() : Files.newOutputStream(path))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(name() + ": cannot write: " + e.getMessage(), e);
    }
  }
}
