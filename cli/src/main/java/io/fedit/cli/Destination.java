package io.fedit.cli;

import io.fedit.graph.io.Output;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A file or standard output, checked before the work and written whole or not at all. */
final class Destination {
  private final Path path;
  private final Terminal terminal;

  private Destination(Path path, Terminal terminal) {
    this.path = path;
    this.terminal = terminal;
  }

  /** Refuses a path that cannot be written, or is one of the inputs. */
  static Destination of(Path path, Terminal terminal, List<Path> inputs) {
    if (!Terminal.isStandard(path)) {
      // Standard input may be redirected from the very file.
      Output.check(
          path,
          inputs.stream()
              .map(input -> Terminal.isStandard(input) ? Path.of("/dev/stdin") : input)
              .toList());
    }
    return new Destination(path, terminal);
  }

  boolean isStandardOutput() {
    return Terminal.isStandard(path);
  }

  /** Returns the name, whose ending picks the format. */
  String name() {
    return isStandardOutput() ? "standard output" : path.toString();
  }

  /** Starts the output, which the caller commits and closes. */
  Output open() {
    return isStandardOutput() ? Output.of(terminal.outBytes(), name()) : Output.open(path);
  }

  void write(Consumer<Output> content) {
    try (Output out = open()) {
      content.accept(out);
      out.commit();
    }
  }
}
