package io.fedit.benchmarks;

import static java.util.stream.Collectors.toMap;

import io.fedit.graph.Partition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Compares any program's communities with known groups, as {@code fedit edit --truth} does. */
final class Agreement {
  private static final String UNKNOWN_GROUP = "0";

  private Agreement() {}

  /** Takes two CSV files with a header and the columns vertex and group. The group 0 is unknown. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("usage: benchmarks/run agreement COMMUNITIES.csv GROUPS.csv");
      System.exit(2);
    }
    System.out.println(describe(read(args[0]), read(args[1])));
  }

  /** Compares on the vertices that have a community and a known group. */
  static String describe(Map<String, String> communities, Map<String, String> groups) {
    List<String> known =
        communities.keySet().stream()
            .filter(vertex -> !groups.getOrDefault(vertex, UNKNOWN_GROUP).equals(UNKNOWN_GROUP))
            .toList();
    Map<String, Integer> numbers = new HashMap<>();
    int[] ids =
        known.stream()
            .mapToInt(
                vertex -> numbers.computeIfAbsent(communities.get(vertex), name -> numbers.size()))
            .toArray();
    var match =
        io.fedit.editing.analysis.Agreement.of(Partition.of(ids), v -> groups.get(known.get(v)));
    return String.format(
        Locale.ROOT,
        "%d vertices: precision %.3f, recall %.3f, %s",
        match.vertexCount(),
        match.pairPrecision(),
        match.pairRecall(),
        match);
  }

  private static Map<String, String> read(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .skip(1)
        .map(line -> line.split(",", 2))
        .collect(toMap(cells -> cells[0], cells -> cells[1]));
  }
}
