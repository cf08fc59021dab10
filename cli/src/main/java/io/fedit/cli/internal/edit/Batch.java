package io.fedit.cli.internal.edit;

import com.google.common.util.concurrent.Futures;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.ProgressLine;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.TableWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Edits many inputs side by side, and prints a row for each as soon as those before it are done.
 */
public final class Batch {
  /** What lies beside graphs in a folder, and is surely none. */
  private static final String NO_GRAPH =
      "(?i)(readme|license)\\b.*|.*\\.(md|html|json|log|pdf|png|properties|sol|svg|checkpoint|cert(\\.gz)?)";

  private static final List<String> COLUMNS =
      List.of(
          "file",
          "vertices",
          "edges",
          "status",
          "cost",
          "lowerBound",
          "insertions",
          "deletions",
          "communities",
          "seconds");

  private record Row(Json json, ExitStatus status) {}

  private final EditJob job;
  private final Terminal terminal;
  private final List<Path> inputs;
  private final List<ResultFiles> files;
  private final boolean json;
  private final boolean skipsDone;
  private final int workers;
  private final AtomicInteger finished = new AtomicInteger();

  public Batch(
      EditJob job, List<Path> inputs, List<ResultFiles> files, boolean json, boolean skipsDone) {
    this.workers = Math.min(inputs.size(), job.search().threads);
    this.job = job.withThreads(job.search().threads / workers);
    this.terminal = job.terminal();
    this.inputs = inputs;
    this.files = files;
    this.json = json;
    this.skipsDone = skipsDone;
  }

  public static boolean isFolder(Path argument) {
    return !Terminal.isStandard(argument) && Files.isDirectory(argument);
  }

  /** Replaces each folder by its files, in the order of their names. */
  public static List<Path> inputs(List<Path> arguments, Terminal terminal) {
    List<Path> inputs = new ArrayList<>();
    for (Path argument : arguments) {
      inputs.addAll(isFolder(argument) ? graphsIn(argument, terminal) : List.of(argument));
    }
    return inputs;
  }

  private static List<Path> graphsIn(Path folder, Terminal terminal) {
    List<Path> graphs = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry) || name.startsWith(".") || name.matches(NO_GRAPH)) {
          skipped.add(name);
        } else {
          graphs.add(entry);
        }
      }
    } catch (IOException e) {
      throw CommandException.cannotRead(folder, e);
    }
    skipped.removeIf(name -> name.startsWith("."));
    if (!skipped.isEmpty()) {
      String more = skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "";
      terminal.note(folder + ": skipped " + skipped.get(0) + more + " (folders, or no graphs)");
    }
    if (graphs.isEmpty()) {
      throw new CommandException(folder + ": there is no graph file in this folder");
    }
    return graphs;
  }

  /** Returns the gravest status of any input. */
  public ExitStatus run() {
    terminal.interruption().defer();
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try (ProgressLine line = new ProgressLine(terminal, true)) {
      line.follow(() -> finished + " of " + inputs.size() + " inputs done");
      List<Future<Row>> rows = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        int index = i;
        rows.add(pool.submit(() -> edit(inputs.get(index), files.get(index))));
      }
      return print(rows, line);
    } finally {
      pool.shutdownNow();
    }
  }

  private ExitStatus print(List<Future<Row>> rows, ProgressLine line) {
    Output out = Output.of(terminal.outBytes(), "standard output");
    TableWriter table = json ? null : TableWriter.start(out, columns().toArray(String[]::new));
    ExitStatus status = ExitStatus.DONE;
    boolean pipeOpen = true;
    for (Future<Row> future : rows) {
      Row row = Futures.getUnchecked(future);
      status = status.graverOf(row.status);
      try {
        if (pipeOpen) {
          if (table == null) {
            out.append(row.json + "\n");
          } else {
            addRow(table, row.json);
          }
          line.printAbove(out::flush);
        }
      } catch (RuntimeException e) {
        // The files are still wanted when the reader has seen enough, or the terminal has hung up.
        boolean wanted = Failures.isClosedPipe(e) && !files.get(0).names().isEmpty();
        if (!wanted && !terminal.interruption().isRequested()) {
          throw e;
        }
        pipeOpen = false;
      }
    }
    return status;
  }

  private Row edit(Path input, ResultFiles outputs) {
    String name = Terminal.nameOf(input);
    Json row = new Json().put("file", input);
    Completion completion = new Completion(outputs);
    if (skipsDone && completion.isDone(input)) {
      finished.incrementAndGet();
      return new Row(row.put("status", "skipped"), ExitStatus.DONE);
    }
    if (terminal.interruption().isRequested()) {
      return new Row(row.put("status", "skipped"), ExitStatus.INTERRUPTED);
    }
    Consumer<String> notes = note -> terminal.note(name + ": " + note);
    completion.setUnfinished(true, notes);
    try (ProgressLine unseen = new ProgressLine(terminal, false)) {
      Done done = job.run(input, outputs, unseen, notes);
      row.putAll(done.outcome().json());
      return done.failures().isEmpty()
          ? new Row(row, done.outcome().exitStatus())
          : failed(row, name, done.failures().get(0));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return failed(row, name, e);
    } finally {
      if (!terminal.interruption().isRequested()) {
        completion.setUnfinished(false, notes);
      }
      finished.incrementAndGet();
    }
  }

  private Row failed(Json row, String name, Throwable thrown) {
    CommandException failure = Failures.explain(thrown);
    String message = String.valueOf(failure.getMessage());
    terminal.printError("fedit: " + (message.startsWith(name) ? "" : name + ": ") + message);
    return new Row(row.put("status", "error").put("error", message), failure.status());
  }

  private List<String> columns() {
    List<String> columns = new ArrayList<>(COLUMNS);
    if (job.search().isListing()) {
      columns.addAll(List.of("solutions", "complete"));
    }
    if (job.analysis().truth != null) {
      columns.addAll(List.of("ari", "nmi", "fMeasure"));
    }
    columns.add("error");
    return columns;
  }

  private void addRow(TableWriter table, Json row) {
    for (String column : columns()) {
      Optional<Object> value = row.get(column);
      if (value.orElse(null) instanceof Json seconds) {
        value = seconds.get("solve");
      }
      table.cell(value.map(Batch::text).orElse(""));
    }
    table.endRow();
  }

  private static String text(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
