package io.fedit.editing.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;

/** Turns a mistyped name into advice. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns "did you mean ...?" if a known name is close, or else lists the known names. */
  public static String forName(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    TreeSet<String> names = new TreeSet<>(known);
    return names.stream()
        .filter(
            name -> name.endsWith("." + lower) || distance(lower, name) <= 1 + name.length() / 5)
        .min(Comparator.comparingInt(name -> distance(lower, name)))
        .map(name -> "did you mean '" + name + "'?")
        .orElse(names.isEmpty() ? "there are none" : "choose from " + String.join(", ", names));
  }

  /** Edit distance in which swapping two neighbouring letters is one step. */
  private static int distance(String a, String b) {
    int[][] steps = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = Math.max(i, j);
        if (i > 0 && j > 0) {
          best = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          best = Math.min(best, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, steps[i - 2][j - 2] + 1);
        }
        steps[i][j] = best;
      }
    }
    return steps[a.length()][b.length()];
  }
}
