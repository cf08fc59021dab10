package io.fedit.listing.internal.pattern;

import io.fedit.listing.Pattern;
import java.util.Arrays;

/** Finds one pattern in another by backtracking: isomorphisms, automorphisms and containment. */
public final class Embeddings {
  private static final int FREE = -1;

  private final Pattern guest;
  private final Pattern host;
  // A bit set of vertices that must be mapped among themselves.
  private final int invariant;
  private final int[] image;

  private Embeddings(Pattern guest, Pattern host, int invariant) {
    this.invariant = invariant;
    this.guest = guest;
    this.host = host;
    this.image = new int[guest.size()];
    Arrays.fill(image, FREE);
  }

  /** Returns whether the guest is an induced subgraph of the host. */
  public static boolean exists(Pattern guest, Pattern host) {
    return guest.size() <= host.size() && new Embeddings(guest, host, 0).extend(0);
  }

  /**
   * Returns whether an automorphism that keeps the target's spare pair takes each {@code from[i]}
   * to {@code to[i]}.
   */
  public static boolean hasAutomorphism(Target target, int[] from, int[] to) {
    Embeddings search = new Embeddings(target.pattern(), target.pattern(), target.spare());
    for (int i = 0; i < from.length; i++) {
      if (!search.fits(from[i], to[i])) {
        return false;
      }
      search.image[from[i]] = to[i];
    }
    return search.extend(0);
  }

  private boolean extend(int vertex) {
    if (vertex == image.length) {
      return true;
    }
    if (image[vertex] != FREE) {
      return extend(vertex + 1);
    }
    for (int target = 0; target < host.size(); target++) {
      if (fits(vertex, target)) {
        image[vertex] = target;
        if (extend(vertex + 1)) {
          return true;
        }
        image[vertex] = FREE;
      }
    }
    return false;
  }

  private boolean fits(int vertex, int target) {
    int surplus = host.degree(target) - guest.degree(vertex);
    if (surplus < 0
        || surplus > host.size() - guest.size()
        || (invariant >>> vertex & 1) != (invariant >>> target & 1)) {
      return false;
    }
    for (int other = 0; other < image.length; other++) {
      if (image[other] != FREE
          && (image[other] == target
              || guest.hasEdge(vertex, other) != host.hasEdge(target, image[other]))) {
        return false;
      }
    }
    return true;
  }
}
