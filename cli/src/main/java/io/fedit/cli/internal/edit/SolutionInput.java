package io.fedit.cli.internal.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.Terminal;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.io.SolutionFiles;
import io.fedit.listing.Family;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads solutions that the user hands in. */
public final class SolutionInput {
  private static final int PEEK = 4096;

  private SolutionInput() {}

  /** Reads a skeleton, or else edits; of many solutions it takes the cheapest. */
  static Edits start(Path file, Instance instance, Family family, Terminal terminal) {
    Graph graph = instance.graph();
    if (!Terminal.isStandard(file) && hasSkeletonHeader(file)) {
      return Edits.between(
          graph, SolutionFiles.readSkeleton(file, graph.labels()).closure(graph.labels()));
    }
    return Collections.min(
        solutions(file, graph, family, terminal), Comparator.comparingLong(instance::cost));
  }

  /** Reads edits. The family settles whether their numbers are labels or positions, if both fit. */
  public static List<Edits> solutions(Path file, Graph graph, Family family, Terminal terminal) {
    String name = Terminal.nameOf(file);
    try (InputStream in = Terminal.isStandard(file) ? terminal.in() : Files.newInputStream(file)) {
      if (!graph.labels().isNumberedInFile()) {
        return SolutionFiles.readSolutions(in, name, graph);
      }
      return new NumberedSolution(in.readAllBytes(), name, graph).read(family, terminal::note);
    } catch (IOException e) {
      throw CommandException.cannotRead(file, e);
    }
  }

  private static boolean hasSkeletonHeader(Path file) {
    // Peeking would eat the start of a pipe.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      // Without its zero bytes and its mark, UTF-16 looks like ASCII.
      String start = new String(in.readNBytes(PEEK), ISO_8859_1).replaceAll("[^\\s!-~]", "");
      return Pattern.compile("(?im)^\"?vertex\\b.*\\bparent\\b").matcher(start).find();
    } catch (IOException e) {
      throw CommandException.cannotRead(file, e);
    }
  }
}
