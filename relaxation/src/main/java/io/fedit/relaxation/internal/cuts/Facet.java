package io.fedit.relaxation.internal.cuts;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An inequality on a few vertices a, b, c and so on, that holds wherever they are placed. In its
 * text, {@code ab} stands for x(ab), and {@code a>b} for y(a,b): that a is above b in the skeleton.
 *
 * <p>Those below are facets of the convex hull of all solutions on up to five vertices. They are
 * the ones that took a noticeable share of the multipliers when all violated facets were added.
 */
final class Facet {
  private static final Pattern TERM = Pattern.compile("([-+]\\d?)([a-e])(>?)([a-e])");

  static final List<Facet> OF_SKELETONS =
      List.of(
          // An ancestor's ancestor is an ancestor.
          new Facet("+a>b +b>c -a>c", 1),
          // Paths and cycles of four vertices, where a chord helps in one direction only.
          new Facet("+ab +a>c +b>d +cd -ad -bc", 2),
          new Facet("+ab +ac +cd -a>d -c>b -bd", 2),
          new Facet("+ab +ac +cd -ad -c>b -b>d", 2),
          // Cycles of five.
          new Facet("+ab +ac +bd +ce +de -d>a -ae -be -cd", 3),
          new Facet("+ab +ac +bd +ce +de -a>e -2c>b -2be -d>c", 3));

  static final List<Facet> OF_COGRAPHS =
      List.of(
          // A path and a cycle of five.
          new Facet("+2ab +2ac +bd +ce -ad -ae -bc -be -cd", 4),
          new Facet("+ab +ac +bd +ce +de -ae -2bc -2be -cd", 3));

  /** The coefficient of y(i,j). A term of x(ij) counts for both directions. */
  final int[][] coefficient;

  final int limit;

  final boolean usesSkeleton;

  private Facet(String terms, int limit) {
    this.limit = limit;
    usesSkeleton = terms.contains(">");
    int size = terms.chars().max().orElseThrow() - 'a' + 1;
    coefficient = new int[size][size];
    for (Matcher term = TERM.matcher(terms); term.find(); ) {
      int factor =
          Integer.parseInt(term.group(1).length() == 1 ? term.group(1) + 1 : term.group(1));
      int i = term.group(2).charAt(0) - 'a';
      int j = term.group(4).charAt(0) - 'a';
      coefficient[i][j] += factor;
      coefficient[j][i] += term.group(3).isEmpty() ? factor : 0;
    }
  }

  int size() {
    return coefficient.length;
  }
}
