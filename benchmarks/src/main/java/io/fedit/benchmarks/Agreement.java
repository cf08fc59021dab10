package io.fedit.benchmarks;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.fedit.graph.internal.Pairs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** How well communities match known groups, judged by the pairs of vertices that they join. */
record Agreement(int vertices, double precision, double recall, double adjustedRand) {
  private static final String UNKNOWN_GROUP = "0";

  /** Takes two CSV files with a header and the columns vertex and group. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("usage: benchmarks/run agreement COMMUNITIES.csv GROUPS.csv");
      System.exit(2);
    }
    Agreement match = of(read(args[0]), read(args[1]));
    System.out.printf(
        Locale.ROOT,
        "%d vertices: precision %.3f, recall %.3f, adjusted Rand index %.3f%n",
        match.vertices,
        match.precision,
        match.recall,
        match.adjustedRand);
  }

  /** Compares on the vertices that have a community and a known group. */
  static Agreement of(Map<String, String> communities, Map<String, String> groups) {
    List<String> known =
        communities.keySet().stream()
            .filter(vertex -> !groups.getOrDefault(vertex, UNKNOWN_GROUP).equals(UNKNOWN_GROUP))
            .toList();
    double inCommunity = pairs(known, vertex -> communities.getOrDefault(vertex, ""));
    double inGroup = pairs(known, vertex -> groups.getOrDefault(vertex, ""));
    double inBoth = pairs(known, vertex -> communities.get(vertex) + "," + groups.get(vertex));
    double byChance = inCommunity * inGroup / (double) Pairs.count(known.size());
    return new Agreement(
        known.size(),
        inBoth / inCommunity,
        inBoth / inGroup,
        (inBoth - byChance) / ((inCommunity + inGroup) / 2 - byChance));
  }

  private static double pairs(List<String> vertices, Function<String, String> part) {
    return vertices.stream().collect(groupingBy(part, counting())).values().stream()
        .mapToDouble(size -> (double) Pairs.count(size.intValue()))
        .sum();
  }

  private static Map<String, String> read(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .skip(1)
        .map(line -> line.split(",", 2))
        .collect(toMap(cells -> cells[0], cells -> cells[1]));
  }
}
