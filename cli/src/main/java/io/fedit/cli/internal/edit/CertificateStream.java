package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.editing.Solver;
import io.fedit.graph.io.Output;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a run's certificate to its file. A full disk costs the certificate, but not the search. */
final class CertificateStream extends OutputStream {
  private final Output file;
  private final Output steps = Output.of(this, "certificate");
  private final Consumer<String> notes;
  private volatile @Nullable RuntimeException failure;

  CertificateStream(OutputTarget destination, Consumer<String> notes) {
    this.file = destination.open();
    this.notes = notes;
  }

  Solver attachTo(Solver solver) {
    return solver.withCertificate(steps);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure == null) {
        file.append(bytes, offset, offset + length);
      }
    } catch (RuntimeException e) {
      failure = e;
      notes.accept(file.name() + " cannot be written further; the search goes on without it");
    }
  }

  /** Puts the file in place, or returns why it is missing. */
  Optional<RuntimeException> commit() {
    steps.commit();
    try {
      if (failure == null) {
        file.commit();
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    file.close();
  }
}
