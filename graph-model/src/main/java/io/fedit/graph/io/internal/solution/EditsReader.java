package io.fedit.graph.io.internal.solution;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.FileNames;
import io.fedit.graph.io.internal.text.Lines;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads tables of edits, and PACE solutions. */
public final class EditsReader {
  private EditsReader() {}

  public static List<Edits> read(Lines lines, Graph graph) {
    LabelledRows rows =
        new LabelledRows(lines, namesIn(lines, graph.labels()), List.of("source", "target"));
    int source = rows.column("source", 0);
    int target = rows.column("target", 1);
    int action = rows.column("action", 2);
    int solution = rows.column("solution", 3);
    // For each solution, the line of each pair.
    Map<String, Long2LongMap> solutions = new LinkedHashMap<>();
    while (rows.fields.nextRow()) {
      Long2LongMap pairs =
          solutions.computeIfAbsent(rows.text(solution), name -> new Long2LongOpenHashMap());
      if (rows.fields.isEmpty(source) && rows.fields.isEmpty(target)) {
        continue;
      }
      int u = rows.vertex(source);
      int v = rows.vertex(target);
      if (u == v) {
        throw rows.fields.expected("two different vertices", target);
      }
      checkAction(rows, action, graph.hasEdge(u, v));
      long earlier = pairs.put(Pairs.of(u, v), lines.number);
      if (earlier != 0) {
        throw lines.error("this pair is edited on line " + earlier + " already");
      }
    }
    List<Edits> result = new ArrayList<>();
    for (Long2LongMap pairs : solutions.values()) {
      Edits.Builder edits = Edits.builder(graph);
      pairs.keySet().forEach((long pair) -> edits.add(Pairs.smaller(pair), Pairs.larger(pair)));
      result.add(edits.build());
    }
    return result.isEmpty() ? List.of(Edits.none(graph)) : List.copyOf(result);
  }

  /** Returns whether both are labels, in the order of their vertices. */
  public static boolean areOrderedLabels(String first, String second, Labels labels) {
    int u = labels.indexOf(first);
    return u >= 0 && u < labels.indexOf(second);
  }

  /**
   * Where a graph's file has both numbers and labels, a PACE solution may hold either: release
   * 1.0.0 wrote labels, each pair in the order of its vertices. So if both fit, the endings of PACE
   * mean numbers only if some pair is out of that order.
   */
  private static Labels namesIn(Lines lines, Labels labels) {
    if (!labels.isNumberedInFile()) {
      return labels;
    }
    boolean allNumbers = true;
    boolean allLabels = true;
    boolean ordered = true;
    Lines sample = lines.sample();
    while (allNumbers && sample.nextContent()) {
      String[] words = sample.text().split("[ \t]+", 3);
      allNumbers = words.length == 2;
      ordered &= allNumbers && areOrderedLabels(words[0], words[1], labels);
      for (String word : words) {
        double number = Row.isDigits(word) ? Decimals.value(word) : 0;
        allNumbers &= number >= 1 && number <= labels.size() && word.charAt(0) != '0';
        allLabels &= labels.indexOf(word) >= 0;
      }
    }
    boolean marked = !ordered && FileNames.isPaceSolution(lines.source.name);
    return allNumbers && (!allLabels || marked) ? Labels.numbered(labels.size(), 1) : labels;
  }

  private static void checkAction(LabelledRows rows, int column, boolean edge) {
    String action = rows.text(column).toLowerCase(Locale.ROOT);
    if (action.equals(edge ? "insert" : "delete")) {
      throw rows.fields.lines.error(
          ("cannot " + action + " this pair, as it is " + (edge ? "an edge already" : "no edge"))
              + "; are these the edits of another graph, or of other options?");
    }
    if (!action.isEmpty() && !action.equals(edge ? "delete" : "insert")) {
      throw rows.fields.expected("insert or delete", column);
    }
  }
}
