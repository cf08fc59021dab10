package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.editing.Listener;
import io.fedit.editing.Result;
import io.fedit.graph.Edits;
import io.fedit.graph.io.EditsWriter;
import io.fedit.graph.io.Output;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes listed solutions as they come. A failure is kept rather than thrown into the editor. */
final class SolutionStream implements Listener, AutoCloseable {
  private final Output out;
  private final EditsWriter writer;
  private volatile @Nullable RuntimeException failure;

  SolutionStream(OutputTarget destination) {
    out = destination.open();
    try {
      writer = EditsWriter.start(out);
    } catch (RuntimeException e) {
      out.close();
      throw e;
    }
  }

  @Override
  public void onSolution(Edits solution) {
    attempt(() -> writer.accept(solution));
  }

  /** Puts the file in place. If the run ended before it listed any, it gets the best solution. */
  void commit(Result result, Consumer<String> notes) {
    if (result.solutionCount() == 0) {
      notes.accept("nothing was listed yet, so " + out.name() + " holds the best solution so far");
      onSolution(result.edits());
    }
    attempt(out::commit);
  }

  Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }

  private void attempt(Runnable writing) {
    try {
      if (failure == null) {
        writing.run();
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    out.close();
  }
}
