package io.fedit.cli.internal.terminal;

import io.fedit.graph.io.Output;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** A file or standard output, checked before the work and written whole or not at all. */
public final class OutputTarget {
  /** The terminals of the commands that were given {@code --no-formula-guard}. */
  private static final Set<Terminal> UNGUARDED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Path path;
  private final Terminal terminal;

  private OutputTarget(Path path, Terminal terminal) {
    this.path = path;
    this.terminal = terminal;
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
    return new OutputTarget(path, terminal);
  }

  /** Lets all further outputs of this terminal's command hold labels as they are. */
  public static void dropFormulaGuard(Terminal terminal) {
    UNGUARDED.add(terminal);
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
    return UNGUARDED.contains(terminal) ? out.withoutFormulaGuard() : out.withNotes(terminal::note);
  }

  public void write(Consumer<Output> content) {
    try (Output out = open()) {
      content.accept(out);
      out.commit();
    }
  }
}
