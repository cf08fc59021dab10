package io.fedit.listing;

import io.fedit.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Induced subgraphs straight from the definition, and random families to try them on. */
final class Oracle {
  private Oracle() {}

  /** Visits every injective map of the pattern's vertices that keeps edges and non-edges. */
  static void embeddings(Graph graph, Pattern pattern, Consumer<int[]> action) {
    extend(graph, pattern, new int[0], action);
  }

  private static void extend(Graph graph, Pattern pattern, int[] prefix, Consumer<int[]> action) {
    if (prefix.length == pattern.size()) {
      action.accept(prefix);
      return;
    }
    int[] longer = Arrays.copyOf(prefix, prefix.length + 1);
    for (int v = 0; v < graph.vertexCount(); v++) {
      longer[prefix.length] = v;
      if (graph.degree(v) >= pattern.degree(prefix.length)
          && fitsLast(graph, pattern, longer, prefix.length)) {
        extend(graph, pattern, longer.clone(), action);
      }
    }
  }

  private static boolean fitsLast(Graph graph, Pattern pattern, int[] copy, int last) {
    for (int i = 0; i < last; i++) {
      if (copy[i] == copy[last] || graph.hasEdge(copy[i], copy[last]) != pattern.hasEdge(i, last)) {
        return false;
      }
    }
    return true;
  }

  static boolean isEmbedding(Graph graph, Pattern pattern, int[] copy) {
    for (int last = 0; last < copy.length; last++) {
      if (!fitsLast(graph, pattern, copy, last)) {
        return false;
      }
    }
    return copy.length == pattern.size();
  }

  /** Names a copy regardless of the order of its vertices. */
  static String key(int pattern, int[] copy) {
    return pattern + ":" + Arrays.toString(Arrays.stream(copy).sorted().toArray());
  }

  static Set<String> copies(Graph graph, Family family) {
    Set<String> copies = new TreeSet<>();
    for (Pattern pattern : family.patterns()) {
      embeddings(graph, pattern, copy -> copies.add(key(family.patterns().indexOf(pattern), copy)));
    }
    return copies;
  }

  static boolean isFree(Graph graph, Family family) {
    return copies(graph, family).isEmpty();
  }

  static Pattern randomPattern(Random random, int size) {
    StringJoiner text = new StringJoiner(" ");
    double density = 0.2 + 0.6 * random.nextDouble();
    for (int i = 0; i < size; i++) {
      text.add("v" + i);
      for (int j = 0; j < i; j++) {
        if (random.nextDouble() < density) {
          text.add("v" + j + "-v" + i);
        }
      }
    }
    return Pattern.parse(text.toString());
  }

  /** Returns a built-in family, or one to three random patterns of up to this many vertices. */
  static Family randomFamily(Random random, int maxSize) {
    if (random.nextInt(3) == 0) {
      return Families.builtIn().get(random.nextInt(Families.builtIn().size()));
    }
    List<Pattern> patterns = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int size = random.nextInt(12) == 0 ? 2 : 3 + random.nextInt(maxSize - 2);
      patterns.add(randomPattern(random, size));
    }
    return Family.of(patterns.toString(), patterns);
  }
}
