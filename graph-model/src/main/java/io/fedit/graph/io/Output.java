package io.fedit.graph.io;

import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.FileErrors;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.RealPath;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Buffered UTF-8 text on its way to a file or stream. A file is written whole or not at all: text
 * goes to a temporary file, which {@link #commit} moves into place and {@link #close} otherwise
 * removes. Devices and pipes are written directly. A name that ends in .gz is gzipped.
 *
 * <pre>{@code
 * try (Output out = Output.open(path)) {
 *   SolutionFiles.writeEdits(edits, out);
 *   out.commit();
 * }
 * }</pre>
 *
 * <p>Every failure, a full disk included, is a {@link GraphFileException}. Not thread-safe.
 */
public final class Output implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final OutputStream raw;
  private final @Nullable Path file;
  private final @Nullable Path temporary;
  private final byte[] buffer = new byte[BUFFER];
  private OutputStream sink;
  private int size;
  private boolean finished;
  private boolean guardsFormulas = true;
  private boolean guardNoted;
  private Consumer<String> notes = note -> {};

  private Output(String name, OutputStream raw, @Nullable Path file, @Nullable Path temporary) {
    this.name = name;
    this.raw = raw;
    this.sink = raw;
    this.file = file;
    this.temporary = temporary;
  }

  /** Fails now, ahead of long work, if the file cannot be written or is one of the inputs. */
  public static void check(Path file, Collection<Path> inputs) {
    try {
      RealPath destination = RealPath.of(file);
      for (Path input : inputs) {
        if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw RealPath.refusal("it is also an input; choose another name");
        }
      }
      if (!destination.direct()) {
        Files.delete(destination.createTemporary());
        checkName(destination.file());
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file.toString(), e);
    }
  }

  private static void checkName(Path file) throws IOException {
    try {
      Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      // The file system accepts the name; one that is too long fails in another way.
    }
  }

  /** Starts a file. One that exists stays as it is until {@link #commit}. */
  public static Output open(Path file) {
    String name = file.toString();
    try {
      RealPath to = RealPath.of(file);
      if (to.direct()) {
        OutputStream stream = Files.newOutputStream(to.file(), StandardOpenOption.APPEND);
        return new Output(name, stream, to.file(), null);
      }
      Path temporary = to.createTemporary();
      removeAtExit(temporary);
      return new Output(name, Files.newOutputStream(temporary), to.file(), temporary);
    } catch (IOException e) {
      throw FileErrors.cannot("write", name, e);
    }
  }

  /** A process that is interrupted never reaches {@link #close}. */
  private static void removeAtExit(Path temporary) {
    try {
      if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
        temporary.toFile().deleteOnExit();
      }
    } catch (IllegalStateException e) {
      // The process is exiting already, and this is its last output.
    }
  }

  /** Writes to a stream, which stays open. The name acts as a file's would. */
  public static Output of(OutputStream stream, String name) {
    return new Output(name, stream, null, null);
  }

  /** Opens a file, lets the content write itself, and commits. */
  public static void write(Path file, Consumer<Output> content) {
    try (Output out = open(file)) {
      content.accept(out);
      out.commit();
    }
  }

  /** Returns the name, whose ending picks the format. */
  public String name() {
    return name;
  }

  /**
   * Lets labels such as {@code @name} go into tables as they are, without the apostrophe that keeps
   * a spreadsheet from running them as formulas. Returns this output.
   */
  public Output withoutFormulaGuard() {
    guardsFormulas = false;
    return this;
  }

  /** Sends one-line remarks, such as on a guarded label, to a consumer. Returns this output. */
  public Output withNotes(Consumer<String> notes) {
    this.notes = notes;
    return this;
  }

  /** Returns the text as a field of a table that reads back the same. */
  String field(String text, char separator) {
    // Reading removes one apostrophe, so text that has its own needs another in any case.
    if (!Cells.looksLikeFormula(text) || !(guardsFormulas || text.startsWith("'"))) {
      return Cells.quote(text, separator);
    }
    if (guardsFormulas && !guardNoted) {
      guardNoted = true;
      notes.accept(
          Messages.oneLine(
              (name + ": put an apostrophe before labels such as " + Messages.quote(text))
                  + ", which a spreadsheet would run as formulas; --no-formula-guard leaves it out"));
    }
    return Cells.quote("'" + text, separator);
  }

  public Output append(String text) {
    int length = text.length();
    if (length <= BUFFER - size) {
      int i = 0;
      for (char c; i < length && (c = text.charAt(i)) < 0x80; i++) {
        buffer[size + i] = (byte) c;
      }
      if (i == length) {
        size += length;
        return this;
      }
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return append(bytes, 0, bytes.length);
  }

  /** Returns a view for code that writes bytes. Closing it does nothing. */
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        append(bytes, offset, offset + length);
      }
    };
  }

  /** Appends UTF-8 text, from the index {@code from} to below {@code to}. */
  public Output append(byte[] bytes, int from, int to) {
    while (from < to) {
      if (size == BUFFER) {
        drain();
      }
      int count = Math.min(to - from, BUFFER - size);
      System.arraycopy(bytes, from, buffer, size, count);
      size += count;
      from += count;
    }
    return this;
  }

  Output appendAscii(char character) {
    if (size == BUFFER) {
      drain();
    }
    buffer[size++] = (byte) character;
    return this;
  }

  /** Appends a number, without making a string unless it is negative. */
  public Output appendNumber(long number) {
    if (number < 0) {
      return append(Long.toString(number));
    }
    int digits = 1;
    for (long power = 10; digits < 19 && power <= number; power *= 10) {
      digits++;
    }
    if (digits > BUFFER - size) {
      drain();
    }
    long rest = number;
    for (int i = size + digits - 1; i >= size; i--) {
      long tens = rest / 10;
      buffer[i] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    size += digits;
    return this;
  }

  private void drain() {
    if (finished) {
      throw new IllegalStateException(name + " is committed or closed");
    }
    try {
      if (!(sink instanceof Gzip) && name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
        sink = new Gzip(raw);
      }
      sink.write(buffer, 0, size);
      size = 0;
      checkPrintStream();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A print stream, such as standard output, swallows its failures. */
  private void checkPrintStream() throws IOException {
    if (raw instanceof PrintStream stream && stream.checkError()) {
      throw new IOException("the stream is closed or the disk is full");
    }
  }

  /** Hands what is buffered to the stream, so that its reader need not wait for more. */
  public void flush() {
    drain();
    try {
      sink.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes what is buffered and puts the file in place. Nothing can be appended afterwards. */
  public void commit() {
    drain();
    try {
      if (sink instanceof Gzip gzip) {
        gzip.finish();
      }
      raw.flush();
      checkPrintStream();
      if (file != null) {
        raw.close();
        if (temporary != null) {
          Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    close();
  }

  private GraphFileException failure(IOException cause) {
    close();
    return FileErrors.cannot("write", name, cause);
  }

  /** Discards a file that was not committed. */
  @Override
  public void close() {
    if (finished) {
      return;
    }
    finished = true;
    // A full buffer sends any later text to drain, which refuses it.
    size = BUFFER;
    if (sink instanceof Gzip gzip) {
      gzip.release();
    }
    try {
      try {
        if (file != null) {
          raw.close();
        }
      } finally {
        if (temporary != null) {
          Files.deleteIfExists(temporary);
        }
      }
    } catch (IOException e) {
      // The file is given up, and the failure that led here matters more.
    }
  }

  /** Can free its memory without closing the stream below. */
  private static final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out) throws IOException {
      super(out, BUFFER);
    }

    void release() {
      def.end();
    }
  }
}
