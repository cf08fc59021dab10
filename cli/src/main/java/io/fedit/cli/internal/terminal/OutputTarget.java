package io.fedit.cli.internal.terminal;

import io.fedit.graph.io.Output;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A file or standard output, checked before the work and written whole or not at all. */
public final class OutputTarget {

  private final Path path;
  private final Terminal terminal;
  private final boolean guardsFormulas;

  private OutputTarget(Path path, Terminal terminal, boolean guardsFormulas) {
    this.path = path;
    this.terminal = terminal;
    this.guardsFormulas = guardsFormulas;
  }

  /** Refuses a path that cannot be written, or is one of the inputs. */
  public static OutputTarget of(Path path, Terminal terminal, List<Path> inputs) {
    if (!Terminal.isStandard(path)) {
      // Standard input may be redirected from the very file.
      Output.check(
          path,
          inputs.stream()
              .map(input -> Terminal.isStandard(input) ? Path.of("/dev/stdin") : input)
              .toList());
    }
    return new OutputTarget(path, terminal, true);
  }

  /** Returns this target with or without the apostrophe before labels that look like formulas. */
  public OutputTarget withFormulaGuard(boolean guards) {
    return new OutputTarget(path, terminal, guards);
  }

  public boolean isStandardOutput() {
    return Terminal.isStandard(path);
  }

  /** Returns the name, whose ending picks the format. */
  public String name() {
    return isStandardOutput() ? "standard output" : path.toString();
  }

  /** Starts the output, which the caller commits and closes. */
  public Output open() {
    Output out = isStandardOutput() ? Output.of(terminal.outBytes(), name()) : Output.open(path);
    return guardsFormulas ? out.withNotes(terminal::note) : out.withoutFormulaGuard();
  }

  public void write(Consumer<Output> content) {
    try (Output out = open()) {
      content.accept(out);
      out.commit();
    }
  }
}
