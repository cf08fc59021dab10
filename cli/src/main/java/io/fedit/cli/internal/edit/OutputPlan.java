package io.fedit.cli.internal.edit;

import io.fedit.cli.internal.edit.ResultFiles.Kind;
import io.fedit.cli.internal.flags.NameTemplate;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.OutputTarget;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.WriteOptions;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks all outputs of {@code edit} before any work: each can be written, and harms no file. */
public final class OutputPlan {
  private static final Set<GraphFormat> NO_TABLES =
      Set.of(
          GraphFormat.METIS,
          GraphFormat.GRAPHML,
          GraphFormat.DOT,
          GraphFormat.GML,
          GraphFormat.GEXF);

  private final Map<Kind, Path> templates;
  private final boolean marksEdits;
  private final boolean guardsFormulas;

  /** The one file that is read and may also be written. */
  private final @Nullable Path start;

  private final Terminal terminal;
  private final Map<Path, Path> inputs = new HashMap<>();
  private final Map<Path, Path> starts = new HashMap<>();
  private final Map<Path, String> claims = new HashMap<>();

  /**
   * Plans a job's outputs for some graphs. All other paths may be a {@link NameTemplate}.
   *
   * @param config the configuration file, which must not be overwritten either
   */
  public OutputPlan(
      EditJob job, ResultFlags results, RunFlags run, List<Path> graphs, @Nullable Path config) {
    this.templates = results.paths();
    if (run.checkpoint != null) {
      templates.put(Kind.CHECKPOINT, run.checkpoint);
    }
    if (run.certificate != null) {
      checkCertifiable(job);
      templates.put(Kind.CERTIFICATE, run.certificate);
    }
    this.marksEdits = results.marksEdits;
    if (marksEdits && results.graph == null) {
      throw new CommandException("--mark-edits needs --graph OUT.graphml");
    }
    this.guardsFormulas = job.reading().guardsFormulas();
    this.start = job.search().start;
    this.terminal = job.terminal();
    List<Path> read = new ArrayList<>(graphs);
    job.alsoRead(config).forEach(template -> read.addAll(filled(template, graphs)));
    List<Path> startFiles = start == null ? List.of() : filled(start, graphs);
    Terminal.refuseSharedInput(Stream.concat(read.stream(), startFiles.stream()).toList());
    if (!templates.isEmpty()) {
      read.forEach(file -> inputs.put(identity(file), file));
      startFiles.forEach(file -> starts.put(identity(file), file));
    }
  }

  private static void checkCertifiable(EditJob job) {
    if (job.search().isListing()) {
      throw new CommandException(
          "--certificate proves a lower bound, and cannot cover the list of --all or --within");
    }
    if (!job.solver().editor().certifies()) {
      throw new CommandException(
          ("the editor '" + job.solver().name() + "' writes no certificate; use auto or ilp,")
              + " and hand it this editor's solution with --start");
    }
  }

  private static List<Path> filled(Path template, List<Path> graphs) {
    return NameTemplate.isTemplate(template)
        ? graphs.stream().map(graph -> NameTemplate.fill(template, graph)).toList()
        : List.of(template);
  }

  public boolean isEmpty() {
    return templates.isEmpty();
  }

  /** Refuses a tree that not every free graph has. */
  public void checkFamily(Family family) {
    if (templates.containsKey(Kind.SKELETON) && !family.implies(Families.quasiThreshold())) {
      throw new CommandException(
          "--skeleton needs a family that rules out C4 and P4, such as quasi-threshold, cluster"
              + (" or threshold; '" + family.name() + "' does not"));
    }
    if (templates.containsKey(Kind.TREE) && !family.implies(Families.cograph())) {
      throw new CommandException(
          "--tree needs a family that rules out P4, such as cograph, quasi-threshold or cluster;"
              + (" '" + family.name() + "' does not"));
    }
  }

  /** Refuses outputs, and a start, that many inputs would share. */
  public void requirePlaceholders() {
    if (start != null) {
      requirePlaceholder("--start", start);
    }
    templates.forEach((kind, path) -> requirePlaceholder(kind.flag(), path));
  }

  private static void requirePlaceholder(String flag, Path path) {
    if (!NameTemplate.isTemplate(path)) {
      throw new CommandException(
          "with many inputs, " + flag + " needs {name} in its path, as in 'out/{name}.tsv'");
    }
  }

  public void claimStandardOutput(String flag) {
    claim(Path.of("-"), flag);
  }

  public ResultFiles filesFor(Path input) {
    Map<Kind, OutputTarget> destinations = new EnumMap<>(Kind.class);
    boolean rewritesStart = false;
    for (Map.Entry<Kind, Path> entry : templates.entrySet()) {
      Kind kind = entry.getKey();
      Path path = NameTemplate.fill(entry.getValue(), input);
      boolean isStart = (kind == Kind.EDITS || kind == Kind.SKELETON) && isStartOf(input, path);
      rewritesStart |= isStart;
      // Comparing each output with every input of a large folder would take quadratic time.
      Path suspect = isStart ? input : starts.getOrDefault(identity(path), input);
      suspect = inputs.getOrDefault(identity(path), suspect);
      OutputTarget destination =
          OutputTarget.of(path, terminal, List.of(input, suspect)).withFormulaGuard(guardsFormulas);
      checkEnding(kind, destination.name());
      claim(path, path.equals(entry.getValue()) ? kind.flag() : kind.flag() + " of " + input);
      if (kind == Kind.CHECKPOINT && (destination.isStandardOutput() || isDevice(path))) {
        throw new CommandException("--checkpoint needs a file, not " + destination.name());
      }
      destinations.put(kind, destination);
    }
    return new ResultFiles(destinations, rewritesStart, marksEdits);
  }

  private boolean isStartOf(Path input, Path output) {
    return start != null
        && !Terminal.isStandard(output)
        && identity(NameTemplate.fill(start, input)).equals(identity(output));
  }

  private void checkEnding(Kind kind, String name) {
    if (kind == Kind.GRAPH) {
      if (WriteOptions.defaults().formatOf(name) != GraphFormat.GRAPHML && marksEdits) {
        throw new CommandException(name + ": only GraphML can mark edits, so use .graphml");
      }
    } else if (kind == Kind.REPORT) {
      // As in "--report a.graph b.graph", where the page's name was forgotten.
      if (GraphFormat.ofFileName(name).isPresent() || name.matches("(?i).*\\.(pdf|png|svg)")) {
        throw new CommandException(name + ": --report writes a web page, so use .html");
      }
    } else if (kind == Kind.FIGURE) {
      if (!name.equals("standard output") && !name.matches("(?i).*\\.svg(\\.gz)?|/dev/.*")) {
        throw new CommandException(name + ": --figure writes a vector picture, so use .svg");
      }
    } else if (kind == Kind.TREE) {
      if (GraphFormat.ofFileName(name).isPresent() || !suitsTable(name)) {
        throw new CommandException(name + ": --tree writes the Newick format, so use .nwk");
      }
    } else if (kind == Kind.CERTIFICATE) {
      if (GraphFormat.ofFileName(name).isPresent() || !suitsTable(name)) {
        throw new CommandException(
            name + ": --certificate writes a format of its own, so use .cert or .cert.gz");
      }
    } else if (kind == Kind.CHECKPOINT) {
      if (name.matches("(?i).*\\.gz")) {
        throw new CommandException(name + ": a checkpoint is not compressed, so leave out .gz");
      }
    } else if (!suitsTable(name)) {
      throw new CommandException(
          name + ": " + kind.flag() + " writes a table, so use .tsv or .csv; see also --graph");
    }
  }

  /** Returns whether the ending promises nothing that a table is not. */
  public static boolean suitsTable(String name) {
    return GraphFormat.ofFileName(name).filter(NO_TABLES::contains).isEmpty()
        && !name.matches("(?i).*\\.(json|xlsx?|html?|pdf|png|jpe?g|svg)");
  }

  private void claim(Path path, String flag) {
    boolean standard = Terminal.isStandard(path);
    boolean device = !standard && isDevice(path);
    String rival = device ? null : claims.put(standard ? path : identity(path), flag);
    if (rival != null) {
      throw new CommandException(
          rival + " and " + flag + " would both write to " + (standard ? "standard output" : path));
    }
  }

  static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** Resolves links and dots, also for a file that does not exist yet. */
  private static Path identity(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return Files.exists(absolute)
          ? absolute.toRealPath()
          : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
    } catch (IOException unreachable) {
      return absolute.normalize();
    }
  }
}
