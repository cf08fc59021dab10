package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.checkpoint.Checkpoint;
import io.fedit.cli.internal.checkpoint.CheckpointFile;
import io.fedit.cli.internal.checkpoint.CheckpointSaver;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Budget;
import io.fedit.editing.Listener;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.analysis.SharedEdits;
import io.fedit.graph.Edits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of the solver, with the files that are written while it goes on. */
final class Search implements AutoCloseable {
  private final Problem problem;
  private final ResultFiles files;
  private final Consumer<String> notes;
  private final @Nullable Checkpoint earlier;
  private final @Nullable SolutionStream stream;
  private final @Nullable CheckpointSaver saver;
  private final @Nullable SharedEdits shared;
  private final @Nullable CertificateStream certificate;

  /** Refuses a checkpoint that does not fit. */
  Search(Problem problem, ResultFiles files, Consumer<String> notes) {
    this.problem = problem;
    this.files = files;
    this.notes = notes;
    Path path = files.checkpoint().orElse(null);
    CheckpointFile file = path == null ? null : new CheckpointFile(path, problem);
    earlier = file == null ? null : file.read().orElse(null);
    if (earlier != null) {
      BigDecimal cost = problem.instance().costs().toDecimal(problem.cost(earlier.solution()));
      notes.accept(
          ("going on from " + path + ", with cost " + Words.cost(cost))
              + (" and lower bound " + Words.cost(earlier.bound()))
              + (files.of(ResultFiles.Kind.CERTIFICATE).isPresent()
                  ? ", which the certificate has to prove anew"
                  : ""));
    }
    OutputTarget edits = files.of(ResultFiles.Kind.EDITS).orElse(null);
    stream = problem.isListing() && edits != null ? new SolutionStream(edits) : null;
    shared = problem.isListing() ? new SharedEdits() : null;
    certificate =
        files
            .of(ResultFiles.Kind.CERTIFICATE)
            .map(to -> new CertificateStream(to, notes))
            .orElse(null);
    saver = file == null ? null : CheckpointSaver.start(file, earlier, notes);
  }

  /** Returns those who have to hear the run. */
  List<Listener> listeners() {
    List<Listener> listeners = new ArrayList<>();
    for (Listener listener : new @Nullable Listener[] {stream, saver, shared}) {
      if (listener != null) {
        listeners.add(listener);
      }
    }
    return listeners;
  }

  /** Returns the edits that all listed solutions have, if any was listed. */
  @Nullable Edits sharedEdits() {
    return shared == null ? null : shared.edits().orElse(null);
  }

  /** Starts from the checkpoint's bound, and from the cheaper of its solution and the given one. */
  Result run(Solver solver, @Nullable Edits start, Budget budget) {
    if (certificate != null) {
      solver = certificate.attachTo(solver);
    }
    SolutionStream listing = stream;
    // A listed solution need not be the best one, which the other files are to get.
    if (listing != null && files.names().size() == 1) {
      budget = budget.cancelledWhen(() -> listing.failure().isPresent());
    }
    if (earlier != null) {
      Edits saved = earlier.solution();
      Edits from = start != null && problem.cost(start) < problem.cost(saved) ? start : saved;
      return solver.resume(problem, from, earlier.bound(), budget);
    }
    return start == null ? solver.edit(problem, budget) : solver.improve(problem, start, budget);
  }

  /** Puts the files in place, and returns why any is missing. */
  List<RuntimeException> finish(Result result) {
    List<RuntimeException> failures = new ArrayList<>();
    if (saver != null) {
      saver.finish().ifPresent(failures::add);
    }
    if (stream != null && result.hasSolution()) {
      stream.commit(result, notes);
      stream.failure().ifPresent(failures::add);
    }
    if (certificate != null) {
      certificate.commit().ifPresent(failures::add);
    }
    return failures;
  }

  @Override
  public void close() {
    if (saver != null) {
      saver.close();
    }
    if (stream != null) {
      stream.close();
    }
    if (certificate != null) {
      certificate.close();
    }
  }
}
