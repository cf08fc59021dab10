package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.ScoreKind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the columns of edge lists are commonly called, in the form of {@link Row#names}. */
public final class ColumnNames {
  /** The columns of an edge's two ends. */
  record Ends(int source, int target) {}

  private static final Set<String> SOURCES =
      words("source src from start tail origin sender ego bait");
  private static final Set<String> TARGETS =
      words("target tgt trg dst dest destination to end head receiver recipient alter prey");

  /** Words for a vertex, which appear as in "protein1", "gene A" and "source node". */
  private static final Set<String> THINGS =
      words(
          "node vertex id name label protein gene interactor symbol person user friend actor author"
              + " character item entity word species query subject member partner neighbor"
              + " neighbour nodeid userid vertexid nodename preferredname officialsymbolinteractor");

  /** What sequence searches call the two ends. */
  private static final List<List<String>> SEARCH_ENDS =
      List.of(List.of("qseqid", "sseqid"), List.of("query", "subject"), List.of("query", "target"));

  private static final List<String> WEIGHTS =
      List.of("weight weights edgeweight similarity sim combinedscore score value w".split(" "));
  private static final Set<String> NOT_WEIGHTS =
      words("id edgeid key index label type time timestamp date year action interaction");

  private ColumnNames() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  public static boolean isHeader(Row row) {
    return ends(row.names()).source >= 0;
  }

  /** Returns the columns of the ends, which are -1 if the names do not show them. */
  static Ends ends(List<String> names) {
    if (names.contains("source") && names.contains("target")) {
      return new Ends(names.indexOf("source"), names.indexOf("target"));
    }
    int source = find(names, SOURCES);
    int target = find(names, TARGETS);
    if (source >= 0 && target >= 0) {
      return new Ends(source, target);
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (THINGS.contains(stem(name)) && (name.endsWith("1") || name.endsWith("a"))) {
        int twin = names.indexOf(stem(name) + (name.endsWith("1") ? "2" : "b"));
        if (twin >= 0) {
          return new Ends(i, twin);
        }
      }
    }
    for (List<String> ends : SEARCH_ENDS) {
      if (names.containsAll(ends)) {
        return new Ends(names.indexOf(ends.get(0)), names.indexOf(ends.get(1)));
      }
    }
    // Cytoscape's edge table has both ends in one column: "a (interacts with) b".
    int both = names.contains("sharedname") ? names.indexOf("sharedname") : names.indexOf("name");
    if (both >= 0 && names.contains("interaction")) {
      return new Ends(both, both);
    }
    boolean plain = names.size() == 2 || (names.size() == 3 && weight(names) == 2);
    return plain && THINGS.contains(names.get(0)) && THINGS.contains(names.get(1))
        ? new Ends(0, 1)
        : new Ends(-1, -1);
  }

  /** Returns a name without its last character: "gene" for "gene1". */
  static String stem(String name) {
    return name.substring(0, Math.max(0, name.length() - 1));
  }

  private static int find(List<String> names, Set<String> roles) {
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (String role : roles) {
        if (name.equals(role)
            || (name.startsWith(role) && THINGS.contains(name.substring(role.length())))
            || (name.endsWith(role)
                && THINGS.contains(name.substring(0, name.length() - role.length())))) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Returns the column that is named like a weight, or -1. */
  static int weight(List<String> names) {
    for (String name : WEIGHTS) {
      if (names.contains(name)) {
        return names.indexOf(name);
      }
    }
    return -1;
  }

  /** Returns the kind of score that a name stands for, or null. */
  public static @Nullable ScoreKind kind(String name) {
    return switch (name) {
      case "evalue", "evalues", "eval", "expect" -> ScoreKind.EVALUE;
      case "distance", "distances", "dist", "dissimilarity", "mashdistance" -> ScoreKind.DISTANCE;
      case "bitscore", "bits" -> ScoreKind.SIMILARITY;
      default -> null;
    };
  }

  static boolean mayBeWeight(String name) {
    return !NOT_WEIGHTS.contains(name);
  }
}
