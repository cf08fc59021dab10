package io.fedit.listing.internal.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The orbits of the vertices, or of the edges, of the graphs on four vertices, in Ortmann's order,
 * with the equations between their induced and non-induced counts.
 *
 * <p>A graph on a, b, c, d is a set of the six {@link #PAIRS}. An orbit is given by a graph in
 * which the vertex a, or the edge ab, is in that orbit.
 */
public final class QuadOrbits {
  private static final List<String> PAIRS = List.of("ab", "ac", "ad", "bc", "bd", "cd");

  public static final QuadOrbits VERTEX =
      new QuadOrbits(
          1,
          """
          4K1
          K2+2K1.end ab
          K2+2K1.lone bc
          2K2 ab cd
          P3+K1.middle ab ac
          P3+K1.end ab bc
          P3+K1.lone bc cd
          K3+K1.corner ab ac bc
          K3+K1.lone bc bd cd
          P4.middle ab ac cd
          P4.end ab bc cd
          claw.hub ab ac ad
          claw.leaf ab bc bd
          paw.hub ab ac ad bc
          paw.corner ab ac bc bd
          paw.leaf ab bc bd cd
          C4 ab bc cd ad
          diamond.tip ab ac bc bd cd
          diamond.chord ab ac ad bc bd
          K4 ab ac ad bc bd cd
          """);

  public static final QuadOrbits EDGE =
      new QuadOrbits(
          2,
          """
          K2+2K1 ab
          2K2 ab cd
          P3+K1 ab ac
          K3+K1 ab ac bc
          P4.end ab bc cd
          P4.middle ab ac bd
          claw ab ac ad
          paw.tail ab bc bd cd
          paw.side ab ac ad bc
          paw.base ab ac bc cd
          C4 ab bc cd ad
          diamond.rim ab ac bc bd cd
          diamond.chord ab ac ad bc bd
          K4 ab ac ad bc bd cd
          """);

  public final List<String> names;
  private final int roots;
  private final int[] graphs;
  // Triples (i, j, k): a quad in orbit j holds k non-induced ones in orbit i. j never increases.
  private final int[] terms;

  private QuadOrbits(int roots, String table) {
    List<String> lines = table.lines().toList();
    List<String> orbitNames = new ArrayList<>();
    List<Integer> signatures = new ArrayList<>();
    this.roots = roots;
    graphs = new int[lines.size()];
    for (int orbit = 0; orbit < graphs.length; orbit++) {
      String[] words = lines.get(orbit).split(" ", -1);
      orbitNames.add(words[0]);
      for (int i = 1; i < words.length; i++) {
        graphs[orbit] |= 1 << PAIRS.indexOf(words[i]);
      }
      signatures.add(signature(graphs[orbit]));
    }
    names = List.copyOf(orbitNames);
    terms = deriveTerms(signatures);
  }

  private int[] deriveTerms(List<Integer> signatures) {
    int[] all = new int[3 * graphs.length * graphs.length];
    int end = 0;
    for (int j = graphs.length - 1; j >= 0; j--) {
      int[] inside = new int[graphs.length];
      for (int part = 0; part < graphs[j]; part++) {
        if ((part & ~graphs[j]) == 0 && (roots == 1 || (part & 1) != 0)) {
          inside[signatures.indexOf(signature(part))]++;
        }
      }
      for (int i = 0; i < j; i++) {
        if (inside[i] > 0) {
          all[end++] = i;
          all[end++] = j;
          all[end++] = inside[i];
        }
      }
    }
    return Arrays.copyOf(all, end);
  }

  /** On four vertices, the degrees tell the graph, and those of the roots tell the orbit. */
  private int signature(int graph) {
    int signature = 0;
    for (int vertex = 0; vertex < 4; vertex++) {
      int degree = 0;
      for (int pair = 0; pair < PAIRS.size(); pair++) {
        degree += PAIRS.get(pair).indexOf('a' + vertex) < 0 ? 0 : graph >>> pair & 1;
      }
      signature += 1 << (3 * degree + (vertex < roots ? 12 : 0));
    }
    return signature;
  }

  /** Turns non-induced counts into induced ones. Overflow on the way cancels out. */
  public long[] solve(long[] counts) {
    for (int i = 0; i < terms.length; i += 3) {
      counts[terms[i]] -= terms[i + 2] * counts[terms[i + 1]];
    }
    return counts;
  }

  /** Returns the name of the graph that an orbit belongs to. */
  public String quad(int orbit) {
    return names.get(orbit).split("\\.", 2)[0];
  }

  public int edgeCount(int orbit) {
    return Integer.bitCount(graphs[orbit]);
  }
}
