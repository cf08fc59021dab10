package io.fedit.cli.internal.report;

import io.fedit.graph.Graph;
import io.fedit.sparsification.SimmelianBackbone;
import io.fedit.sparsification.SparseStress;
import java.util.Arrays;

/** The report's two layouts. The unit is the least distance that vertices should keep. */
final class Drawing {
  // Vertices are nudged apart afterwards, so more pivots would only cost time.
  private static final SparseStress STRESS = SparseStress.defaults().withPivots(100);
  private static final int ROUNDS = 150;
  // Smaller communities are no hairballs, and look best with all their edges.
  private static final int BACKBONE_FROM = 50;

  private Drawing() {}

  /** Sparse stress on the quadrilateral backbone. */
  static Points onBackbone(Graph graph) {
    return spread(SimmelianBackbone.quadrilateral(graph).graph(), 1.3);
  }

  /**
   * Draws each community by itself in a disc, whose area goes by its size even if only some of its
   * vertices are shown. The discs start where their vertices lie in the backbone layout, and then
   * close up without overlapping.
   */
  static Points grouped(Excerpt excerpt, Points backbone) {
    int count = excerpt.communityCount();
    Points[] insides = new Points[count];
    Points centres = new Points(count);
    double[] radii = new double[count];
    for (int rank = 0; rank < count; rank++) {
      int[] members = excerpt.members(rank);
      insides[rank] = inside(excerpt.edited().induced(members));
      double thinning = Math.sqrt((double) excerpt.size(rank) / members.length);
      insides[rank].scale(thinning, thinning);
      radii[rank] = members.length == 1 ? 0.6 : 1.06 * insides[rank].reach() + 1;
      for (int v : members) {
        centres.x[rank] += backbone.x[v] / members.length;
        centres.y[rank] += backbone.y[v] / members.length;
      }
    }
    closeUp(centres, radii);
    Points outward = outward(excerpt, centres);
    Points points = new Points(backbone.count());
    for (int rank = 0; rank < count; rank++) {
      int[] members = excerpt.members(rank);
      turn(insides[rank], outward, members);
      for (int i = 0; i < members.length; i++) {
        points.x[members[i]] = centres.x[rank] + insides[rank].x[i];
        points.y[members[i]] = centres.y[rank] + insides[rank].y[i];
      }
    }
    return points;
  }

  private static Points inside(Graph community) {
    boolean small = community.vertexCount() < BACKBONE_FROM;
    return spread(small ? community : SimmelianBackbone.quadrilateral(community).graph(), 0.62);
  }

  /** Lays a graph out within about {@code room * sqrt(n)} of the origin. */
  private static Points spread(Graph graph, double room) {
    Points points = Points.of(STRESS.layout(graph));
    points.normalize(room * Math.sqrt(points.count()));
    double[] radii = new double[points.count()];
    Arrays.fill(radii, 0.5);
    points.separate(radii, ROUNDS);
    return points;
  }

  /** Squeezes more from above than from the sides, since screens are wide. */
  private static void closeUp(Points centres, double[] radii) {
    centres.normalize(2 * Math.sqrt(Arrays.stream(radii).map(r -> r * r).sum()));
    for (int round = 0; round < ROUNDS; round++) {
      double squeeze = 0.03 * (ROUNDS - round) / ROUNDS;
      centres.scale(1 - 0.55 * squeeze, 1 - squeeze);
      centres.separate(radii, 2);
    }
    centres.separate(radii, ROUNDS);
  }

  /** Sums for each vertex the directions in which its deleted edges leave the community. */
  private static Points outward(Excerpt excerpt, Points centres) {
    Graph input = excerpt.input();
    Points outward = new Points(input.vertexCount());
    for (int u = 0; u < input.vertexCount(); u++) {
      for (int v : input.neighbors(u)) {
        double dx = centres.x[excerpt.rankOf(v)] - centres.x[excerpt.rankOf(u)];
        double dy = centres.y[excerpt.rankOf(v)] - centres.y[excerpt.rankOf(u)];
        double length = Math.max(1, Math.sqrt(dx * dx + dy * dy));
        outward.x[u] += dx / length;
        outward.y[u] += dy / length;
      }
    }
    return outward;
  }

  /** Mirrors and rotates a community so that vertices face their outside ties (Procrustes). */
  private static void turn(Points inside, Points outward, int[] members) {
    double xx = 0;
    double xy = 0;
    double yx = 0;
    double yy = 0;
    for (int i = 0; i < members.length; i++) {
      xx += inside.x[i] * outward.x[members[i]];
      xy += inside.x[i] * outward.y[members[i]];
      yx += inside.y[i] * outward.x[members[i]];
      yy += inside.y[i] * outward.y[members[i]];
    }
    int mirror = xx * yy < xy * yx ? -1 : 1;
    inside.scale(1, mirror);
    inside.rotate(Math.atan2(xy - mirror * yx, xx + mirror * yy));
  }
}
