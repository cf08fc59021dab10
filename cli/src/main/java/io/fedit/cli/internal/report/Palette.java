package io.fedit.cli.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Colours the communities so that those which lie side by side, or are tied, look different. */
final class Palette {
  /** Readable on white and on a dark page, the most distinct first. */
  static final List<String> COLORS =
      List.of(
          "#3572e0", "#f08a1c", "#22a35a", "#9a4fd6", "#f272b6", "#19b8d4", "#d4b500", "#96603a",
          "#dc3232", "#93c522", "#0f7b73", "#b0217c", "#a5a0f0", "#73761c");

  /** For a vertex on its own, and a value too rare to have a colour. */
  static final String NEUTRAL = "#8f99a9";

  /** Colours this far apart in RGB are easily told apart. */
  private static final double DISTINCT = 110;

  private static final double[][] LIKENESS = likeness();

  /** The first round cannot see the communities that come later; the others mend that. */
  private static final int ROUNDS = 3;

  private static final int NONE = -1;

  private record Disc(double x, double y, double radius) {
    /** Falls from 1, for discs that touch, with the gap between them. */
    double closeness(Disc other) {
      double distance = Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
      double gap = Math.max(0, distance - radius - other.radius) / Math.min(radius, other.radius);
      return 1 / ((1 + gap) * (1 + gap));
    }
  }

  private final Excerpt excerpt;
  private final Disc[] grouped;
  private final Disc[] backbone;
  private final int[] colors;

  private Palette(Excerpt excerpt, Points grouped, Points backbone) {
    int count = 0;
    while (count < excerpt.communityCount() && excerpt.size(count) > 1) {
      count++;
    }
    this.excerpt = excerpt;
    this.grouped = discs(grouped, count);
    this.backbone = discs(backbone, count);
    this.colors = new int[count];
    Arrays.fill(colors, NONE);
  }

  /** Returns the colour of an attribute's value, by its number among the {@link Categories}. */
  static String ofValue(int number) {
    return number >= 0 && number < COLORS.size() ? COLORS.get(number) : NEUTRAL;
  }

  /** Returns the colour of each shown community, by rank. */
  static List<String> assign(Excerpt excerpt, Points grouped, Points backbone) {
    Palette palette = new Palette(excerpt, grouped, backbone);
    int[] colors = palette.colors;
    for (int round = 0; round < ROUNDS; round++) {
      for (int rank = 0; rank < colors.length; rank++) {
        colors[rank] = NONE;
        colors[rank] = palette.leastConfusing(rank);
      }
    }
    return IntStream.range(0, excerpt.communityCount())
        .mapToObj(rank -> rank < colors.length ? COLORS.get(colors[rank]) : NEUTRAL)
        .toList();
  }

  private int leastConfusing(int rank) {
    double[] nearness = ties(rank);
    boolean[] used = new boolean[COLORS.size()];
    for (int other = 0; other < colors.length; other++) {
      if (colors[other] != NONE) {
        used[colors[other]] = true;
        nearness[colors[other]] +=
            grouped[rank].closeness(grouped[other]) + backbone[rank].closeness(backbone[other]) / 4;
      }
    }
    // While there are colours enough, none is used twice; and the first ones are the best.
    int choices = Math.min(COLORS.size(), colors.length);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int color = 0; color < choices; color++) {
      double confusion = 0;
      for (int other = 0; other < choices; other++) {
        confusion += nearness[other] * LIKENESS[color][other];
      }
      if (confusion < least && (!used[color] || colors.length > choices)) {
        best = color;
        least = confusion;
      }
    }
    return best;
  }

  /** Returns, for each colour, the share of a community's outside edges that lead to it. */
  private double[] ties(int rank) {
    double[] ties = new double[COLORS.size()];
    int total = 0;
    for (int u : excerpt.members(rank)) {
      for (int v : excerpt.input().neighbors(u)) {
        int other = excerpt.rankOf(v);
        if (other < colors.length && colors[other] != NONE) {
          ties[colors[other]]++;
          total++;
        }
      }
    }
    double outside = Math.max(1, total);
    return Arrays.stream(ties).map(count -> count / outside).toArray();
  }

  private Disc[] discs(Points points, int count) {
    Disc[] discs = new Disc[count];
    for (int rank = 0; rank < count; rank++) {
      int[] members = excerpt.members(rank);
      double x = Arrays.stream(members).mapToDouble(v -> points.x[v]).sum() / members.length;
      double y = Arrays.stream(members).mapToDouble(v -> points.y[v]).sum() / members.length;
      discs[rank] = new Disc(x, y, 1 + 0.8 * Math.sqrt(excerpt.size(rank)));
    }
    return discs;
  }

  private static double[][] likeness() {
    double[][] likeness = new double[COLORS.size()][COLORS.size()];
    for (int a = 0; a < COLORS.size(); a++) {
      for (int b = 0; b < COLORS.size(); b++) {
        double distance = MathArrays.distance(channels(COLORS.get(a)), channels(COLORS.get(b)));
        likeness[a][b] = Math.exp(-2 * Math.pow(distance / DISTINCT, 2));
      }
    }
    return likeness;
  }

  private static int[] channels(String color) {
    int rgb = Integer.decode(color);
    return new int[] {rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff};
  }

  /** Returns this share of a colour on white. */
  static String tint(String color, double share) {
    return Arrays.stream(channels(color))
        .mapToObj(channel -> "%02x".formatted(Math.round(share * channel + (1 - share) * 0xff)))
        .collect(joining("", "#", ""));
  }
}
