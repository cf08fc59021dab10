package io.fedit.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;

/** Reads the notation of {@link Pattern#parse}. */
final class PatternParser {
  private static final SortedMap<String, String> NAMED =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("banner", "a-b b-c c-d d-a a-e"),
              Map.entry("bowtie", "a-b a-c b-c a-d a-e d-e"),
              Map.entry("bull", "a-b a-c b-c a-d b-e"),
              Map.entry("claw", "a-b a-c a-d"),
              Map.entry("cricket", "a-b a-c b-c a-d a-e"),
              Map.entry("dart", "a-b a-c b-c a-d b-d a-e"),
              Map.entry("diamond", "a-b a-c b-c a-d b-d"),
              Map.entry("domino", "a-b b-c c-d d-e e-f f-a a-d"),
              Map.entry("fork", "a-b a-c a-d d-e"),
              Map.entry("gem", "a-b b-c c-d a-e b-e c-e d-e"),
              Map.entry("house", "a-b b-c c-d d-a a-e b-e"),
              Map.entry("necktie", "a-b a-c b-c a-d d-e"),
              Map.entry("net", "a-b a-c b-c a-d b-e c-f"),
              Map.entry("paw", "a-b a-c b-c a-d"),
              Map.entry("triangle", "a-b a-c b-c")));
  private static final java.util.regex.Pattern TERM =
      java.util.regex.Pattern.compile(
          "([1-9]\\d{0,3})?([a-z]+)([1-9]\\d{0,3})?(?:_([1-9]\\d{0,3}))?");

  private final String text;

  private PatternParser(String text) {
    this.text = text;
  }

  static Pattern parse(String text) {
    return new PatternParser(text.strip().replaceAll("\\s+", " ")).pattern();
  }

  static List<String> names() {
    return List.copyOf(NAMED.keySet());
  }

  private Pattern pattern() {
    String lower = text.toLowerCase(Locale.ROOT);
    boolean complement = lower.startsWith("co-") && !lower.contains(" ");
    boolean edges =
        !complement && !lower.contains("+") && (lower.contains("-") || lower.contains(" "));
    int[] rows = edges ? edgeList(text) : union(complement ? lower.substring(3) : lower);
    if (rows.length < 2) {
      throw error("it needs at least 2 vertices");
    }
    if (edges) {
      return new Pattern(text, rows);
    }
    String name =
        java.util.regex.Pattern.compile("[pckw]\\d")
            .matcher(lower.replace(" ", ""))
            .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
    return new Pattern(
        name, complement ? graph(rows.length, (i, j) -> (rows[i] >>> j & 1) == 0) : rows);
  }

  private int[] union(String terms) {
    int[] rows = new int[0];
    for (String term : terms.split("\\+", -1)) {
      Matcher parts = TERM.matcher(term.strip());
      if (!parts.matches()) {
        throw unknown();
      }
      int[] part = term(parts.group(2), number(parts, 3), number(parts, 4));
      for (int copy = 0; copy < Math.max(1, number(parts, 1)); copy++) {
        int offset = rows.length;
        rows = Arrays.copyOf(rows, checkedSize(offset + part.length));
        for (int i = 0; i < part.length; i++) {
          rows[offset + i] = part[i] << offset;
        }
      }
    }
    return rows;
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  /** Builds one named graph; an index that was not given is 0. */
  private int[] term(String word, int k, int second) {
    String edges = NAMED.get(word);
    if (edges != null && k == 0 && second == 0) {
      return edgeList(edges);
    }
    if (k == 0 || (second > 0 && !word.equals("k"))) {
      throw unknown();
    }
    if (k < 3 && (word.equals("c") || word.equals("w"))) {
      throw error("a cycle has at least 3 vertices");
    }
    return switch (word) {
      case "p" -> graph(k, (i, j) -> j - i == 1);
      case "c" -> graph(k, (i, j) -> j - i == 1 || j - i == k - 1);
      case "w" -> graph(k + 1, (i, j) -> j - i == 1 || j - i == k - 1 || j == k);
      case "k" -> graph(k + second, (i, j) -> second == 0 || (i < k && j >= k));
      default -> throw unknown();
    };
  }

  private int[] graph(int size, BiPredicate<Integer, Integer> ascendingPairIsEdge) {
    int[] rows = new int[checkedSize(size)];
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (ascendingPairIsEdge.test(i, j)) {
          rows[i] |= 1 << j;
          rows[j] |= 1 << i;
        }
      }
    }
    return rows;
  }

  private int[] edgeList(String edges) {
    List<String> vertices = new ArrayList<>();
    int[] rows = new int[Pattern.MAX_SIZE];
    for (String walk : edges.split(" ", -1)) {
      int previous = -1;
      for (String vertex : walk.split("-", -1)) {
        if (!vertex.matches("[\\p{L}\\p{N}_]+")) {
          throw error("'" + walk + "' is neither an edge like a-b nor a vertex");
        }
        if (!vertices.contains(vertex)) {
          vertices.add(vertex);
          checkedSize(vertices.size());
        }
        int current = vertices.indexOf(vertex);
        if (current == previous) {
          throw error("'" + walk + "' joins a vertex to itself");
        }
        if (previous >= 0) {
          rows[previous] |= 1 << current;
          rows[current] |= 1 << previous;
        }
        previous = current;
      }
    }
    return Arrays.copyOf(rows, vertices.size());
  }

  private int checkedSize(int size) {
    if (size > Pattern.MAX_SIZE) {
      throw error("it has more than " + Pattern.MAX_SIZE + " vertices");
    }
    return size;
  }

  private IllegalArgumentException unknown() {
    return new IllegalArgumentException(
        "unknown pattern '"
            + text
            + "'; write one like P4, C5, K3, K2_3, W4, 2K2, K3+K1, co-P5 or \"a-b a-c\", or one of "
            + String.join(", ", NAMED.keySet()));
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("bad pattern '" + text + "': " + cause);
  }
}
