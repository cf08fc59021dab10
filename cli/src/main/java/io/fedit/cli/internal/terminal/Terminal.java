package io.fedit.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The standard streams and the interrupt key. Text is UTF-8 whatever the locale. Thread-safe. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream outBytes;
  private final PrintWriter out;
  private final PrintStream err;
  private final boolean interactive;
  private final Interruption interruption = new Interruption();
  private String status = "";

  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.outBytes = new LoudStream(out);
    this.out = new PrintWriter(outBytes, false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  @SuppressWarnings("SystemConsoleNull") // The console of java.base is null without a terminal.
  public static Terminal system() {
    System.setProperty("jdk.console", "java.base");
    // Java cannot ask whether standard error alone is a terminal, so the launcher tells it.
    String told = System.getProperty("fedit.terminal");
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            told != null ? Boolean.parseBoolean(told) : System.console() != null);
    terminal.interruption.listenToSignals();
    return terminal;
  }

  /** Returns whether the path is {@code -}, which stands for standard input or output. */
  public static boolean isStandard(Path path) {
    return path.toString().equals("-");
  }

  public static void refuseSharedInput(List<Path> inputs) {
    if (inputs.stream().filter(Terminal::isStandard).count() > 1) {
      throw new CommandException("standard input can be read only once, but '-' is given twice");
    }
  }

  /** Returns what messages call an input. */
  public static String nameOf(Path input) {
    return isStandard(input) ? "standard input" : input.toString();
  }

  public InputStream in() {
    return in;
  }

  /** Returns buffered standard output. Unlike other print writers, it throws if writing fails. */
  public PrintWriter out() {
    return out;
  }

  /** Returns unbuffered standard output, after what went to {@link #out}. Closing does nothing. */
  public OutputStream outBytes() {
    out.flush();
    return outBytes;
  }

  public void flush() {
    out.flush();
  }

  public Interruption interruption() {
    return interruption;
  }

  /** Returns whether a person watches standard error. */
  boolean isInteractive() {
    return interactive;
  }

  public void note(String note) {
    printError("note: " + note);
  }

  public void printError(String line) {
    aboveStatus(() -> err.println(line));
  }

  /** Prints whole lines, and at once puts the status back below them. */
  synchronized void aboveStatus(Runnable printing) {
    String shown = status;
    showStatus("");
    printing.run();
    showStatus(shown);
  }

  /**
   * Overwrites the last line of an interactive terminal; an empty text clears it. A new text is
   * written over the old one, since blanking that first would flicker.
   */
  public synchronized void showStatus(String text) {
    if (interactive && !text.equals(status)) {
      String padding = " ".repeat(Math.max(0, status.length() - text.length()));
      err.print("\r" + text + padding + (text.isEmpty() ? "\r" : ""));
      err.flush();
      status = text;
    }
  }

  /** Throws unchecked, because a print writer would swallow a closed pipe or a full disk. */
  private static final class LoudStream extends OutputStream {
    private final OutputStream target;

    LoudStream(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        throw new UncheckedIOException("standard output: cannot write: " + e.getMessage(), e);
      }
    }
  }
}
