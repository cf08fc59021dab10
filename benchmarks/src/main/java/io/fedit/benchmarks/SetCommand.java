package io.fedit.benchmarks;

import io.fedit.editing.Editors;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs contestants on a set of instances, in turns, so that all meet the same machine. */
@Command(
    name = "benchmarks/run set",
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Runs contestants on a set, instance by instance, and writes runs.tsv, summary.md and solved.svg.",
      "Exit status: 0 done, 1 a contradiction or an error, 2 bad usage, 3 stopped by --stop-after."
    })
public final class SetCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "Instances. Without any, the family's rows of --expected.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--expected",
      paramLabel = "TSV",
      description = "Known costs: file, family, cost, kind.")
  private @Nullable Path expected;

  @Option(names = "--family", description = "The forbidden family. Default: ${DEFAULT-VALUE}.")
  private String family = "quasi-threshold";

  @Option(
      names = "--glob",
      paramLabel = "GLOB",
      description = "Only instances whose name matches one of these.")
  private List<String> globs = new ArrayList<>();

  @Option(
      names = "--fedit",
      paramLabel = "NAME='EDITOR WORD...'",
      description =
          "An editor in this process. Words: KEY=VALUE for its options; threads=N; best-of=N or mean-of=N"
              + " to repeat each run; all to list every optimum; certify to write a certificate and"
              + " check it; untimed to let it end by itself, as"
              + " without --time-limit, though no later than the limit.")
  private Map<String, String> editors = new LinkedHashMap<>();

  @Option(
      names = "--command",
      paramLabel = "NAME='COMMAND'",
      description =
          "A shell command with {file}, {seed} and {limit} (seconds) whose last line is JSON with status,"
              + " cost, lowerBound and seconds.solve. It is killed at the limit.")
  private Map<String, String> commands = new LinkedHashMap<>();

  @Option(
      names = "--reference",
      paramLabel = "NAME",
      description = "The base of time ratios. Default: the last contestant.")
  private @Nullable String reference;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "The time for each run. Default: ${DEFAULT-VALUE}.")
  private double limit = 20;

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "Kill a command that takes {limit} this much later. Default: ${DEFAULT-VALUE}.")
  private double grace = 5;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description =
          "The time that each --fedit spends on generated graphs. Default: ${DEFAULT-VALUE}.")
  private double warmUp = 2;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with the seeds 1 to N. Default: ${DEFAULT-VALUE}.")
  private int seeds = 1;

  @Option(names = "--wall-clock", description = "Compare times with start-up and reading.")
  private boolean wallClock;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      required = true,
      description = "Where the results go.")
  private Path out = Path.of("");

  @Option(
      names = "--resume",
      description = "Keep the runs already in the folder and do the others.")
  private boolean resume;

  @Option(
      names = "--stop-after",
      paramLabel = "SECONDS",
      description = "Start no run after this time.")
  private double stopAfter = Double.POSITIVE_INFINITY;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private @Nullable CommandSpec spec;

  private final Set<String> warm = new HashSet<>();
  private final long start = System.nanoTime();

  SetCommand() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SetCommand()).execute(arguments));
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      return run();
    } catch (IllegalArgumentException e) {
      log().println("error: " + e.getMessage());
    } catch (IOException e) {
      log().println("error: " + e);
    }
    return 2;
  }

  private int run() throws IOException, InterruptedException {
    if (!(limit > 0) || seeds < 1) {
      throw new IllegalArgumentException("--limit and --seeds must be positive");
    }
    List<Task> tasks = Tasks.select(files, expected, family, globs);
    Map<String, Contestant> contestants = contestants();
    List<String> names = List.copyOf(contestants.keySet());
    String base = reference != null ? reference : names.get(names.size() - 1);
    if (!names.contains(base)) {
      throw new IllegalArgumentException("the reference " + base + " is none of " + names);
    }
    String conditions =
        "family "
            + family
            + "\nlimit "
            + limit
            + "\nfedit "
            + editors
            + "\ncommands "
            + commands
            + "\n";
    RunLog runs = new RunLog(out, conditions, resume);
    List<Heat> heats = new ArrayList<>();
    for (Task task : tasks) {
      for (int seed = 1; seed <= seeds; seed++) {
        heat(task, seed, heats.size(), contestants, runs).ifPresent(heats::add);
      }
    }
    Scoreboard scores = new Scoreboard(heats, names, base, limit, wallClock);
    Files.writeString(out.resolve("summary.md"), scores.markdown());
    Files.writeString(out.resolve("solved.svg"), SolvedPlot.of(scores));
    Objects.requireNonNull(spec).commandLine().getOut().append(scores.markdown()).flush();
    int missing = tasks.size() * seeds - heats.size();
    if (missing > 0) {
      log()
          .println(
              "stopped with " + missing + " runs of each contestant to go; continue with --resume");
    }
    return !scores.faults().isEmpty() ? 1 : missing > 0 ? 3 : 0;
  }

  private Map<String, Contestant> contestants() {
    Map<String, Contestant> contestants = new LinkedHashMap<>();
    if (!editors.isEmpty()) {
      Editors installed = Editors.discover();
      editors.forEach(
          (name, words) ->
              contestants.put(
                  name,
                  new FeditContestant(
                      installed, installed.family(family), words, duration(warmUp))));
    }
    commands.forEach(
        (name, command) -> contestants.put(name, new CommandContestant(command, duration(grace))));
    if (contestants.isEmpty() || contestants.size() < editors.size() + commands.size()) {
      throw new IllegalArgumentException(
          "give contestants with --fedit or --command, each with its own name");
    }
    return contestants;
  }

  /** Runs whoever has no answer yet, unless the time is up. The first to run changes each heat. */
  private Optional<Heat> heat(
      Task task, int seed, int number, Map<String, Contestant> contestants, RunLog runs)
      throws IOException, InterruptedException {
    List<Map.Entry<String, Contestant>> turns = new ArrayList<>(contestants.entrySet());
    Collections.rotate(turns, -number);
    Map<String, Answer> answers = new LinkedHashMap<>();
    for (Map.Entry<String, Contestant> turn : turns) {
      String name = turn.getKey();
      Row row = runs.find(task, seed, name).orElse(null);
      if (row == null) {
        if (Answer.secondsSince(start) >= stopAfter) {
          return Optional.empty();
        }
        if (warm.add(name)) {
          turn.getValue().warmUp();
        }
        row =
            new Row(
                task.name(), seed, name, turn.getValue().solve(task.file(), seed, duration(limit)));
        runs.add(task, row);
        log().println(row.format(task));
      }
      answers.put(name, row.answer());
    }
    return Optional.of(new Heat(task, seed, answers));
  }

  private PrintWriter log() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
