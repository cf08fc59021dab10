package io.fedit.cli.internal.edit;

import com.google.common.io.MoreFiles;
import io.fedit.cli.internal.edit.ResultFiles.Kind;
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
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks all outputs of {@code edit} before any work: each can be written, and harms no file. */
public final class OutputPlan {
  private static final String PLACEHOLDER = "{name}";
  private static final Set<GraphFormat> NO_TABLES =
      Set.of(
          GraphFormat.METIS,
          GraphFormat.GRAPHML,
          GraphFormat.DOT,
          GraphFormat.GML,
          GraphFormat.GEXF);

  private final Map<Kind, Path> templates;
  private final Terminal terminal;
  private final Map<Path, Path> inputs = new HashMap<>();
  private final Map<Path, String> claims = new HashMap<>();

  public OutputPlan(Map<Kind, Path> templates, List<Path> inputs, Terminal terminal) {
    this.templates = templates;
    this.terminal = terminal;
    if (!templates.isEmpty()) {
      inputs.forEach(input -> this.inputs.put(identity(input), input));
    }
  }

  /** Refuses {@code --skeleton} unless every free graph has one. */
  public void checkFamily(Family family) {
    if (templates.containsKey(Kind.SKELETON)) {
      if (!family.implies(Families.quasiThreshold())) {
        throw new CommandException(
            "--skeleton needs a family that rules out C4 and P4, such as quasi-threshold, cluster"
                + (" or threshold; '" + family.name() + "' does not"));
      }
    }
  }

  /** Refuses outputs that many inputs would share. */
  public void requirePlaceholders() {
    templates.forEach(
        (kind, path) -> {
          if (!path.toString().contains(PLACEHOLDER)) {
            throw new CommandException(
                "with many inputs, %s needs %s in its path, as in 'out/%s.tsv'"
                    .formatted(kind.flag(), PLACEHOLDER, PLACEHOLDER));
          }
        });
  }

  public void claimStandardOutput(String flag) {
    claim(Path.of("-"), flag);
  }

  public ResultFiles filesFor(Path input) {
    Map<Kind, OutputTarget> destinations = new EnumMap<>(Kind.class);
    templates.forEach(
        (kind, template) -> {
          Path path = Path.of(template.toString().replace(PLACEHOLDER, stem(input)));
          // Comparing each output with every input of a large folder would take quadratic time.
          Path suspect = inputs.getOrDefault(identity(path), input);
          OutputTarget destination = OutputTarget.of(path, terminal, List.of(input, suspect));
          checkEnding(kind, destination.name());
          claim(path, path.equals(template) ? kind.flag() : kind.flag() + " of " + input);
          destinations.put(kind, destination);
        });
    return new ResultFiles(destinations);
  }

  private static void checkEnding(Kind kind, String name) {
    if (kind == Kind.GRAPH) {
      WriteOptions.defaults().formatOf(name);
    } else if (kind == Kind.REPORT) {
      // As in "--report a.graph b.graph", where the page's name was forgotten.
      if (GraphFormat.ofFileName(name).isPresent() || name.matches("(?i).*\\.(pdf|png|svg)")) {
        throw new CommandException(name + ": --report writes a web page, so use .html");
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
    boolean device = !standard && Files.exists(path) && !Files.isRegularFile(path);
    String rival = device ? null : claims.put(standard ? path : identity(path), flag);
    if (rival != null) {
      throw new CommandException(
          rival + " and " + flag + " would both write to " + (standard ? "standard output" : path));
    }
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

  private static String stem(Path input) {
    String name = String.valueOf(input.getFileName()).replaceFirst("(?i)\\.gz$", "");
    return Terminal.isStandard(input) ? "stdin" : MoreFiles.getNameWithoutExtension(Path.of(name));
  }
}
