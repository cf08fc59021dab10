package io.fedit.listing.internal.census;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The orbits of the vertices of the directed graphs on three vertices, in Ortmann's order.
 *
 * <p>A <em>dyad</em> is what joins a first vertex to a second: nothing (0), an arc out (1), an arc
 * in (2), or both (3).
 */
public final class TriadOrbits {
  private static final List<String> DYADS = List.of("none", "out", "in", "mutual");

  /** Each orbit's triad, and the dyads uv, uw and vw of a triad in which u is in that orbit. */
  private static final List<String> TABLE =
      List.of(
          """
          003:000 012:001 012:100 012:200 102:003 102:300 021C:210 021C:101 021C:021 021U:220 \
          021U:011 021D:110 021D:201 111U:203 111U:310 111U:301 111D:103 111D:320 111D:031 \
          201:303 201:330 030C:121 030T:221 030T:111 030T:211 120U:223 120U:311 120D:113 \
          120D:231 120C:213 120C:131 120C:321 210:313 210:331 210:323 300:333"""
              .split(" ", -1));

  public static final int COUNT = TABLE.size();
  public static final List<String> NAMES =
      IntStream.range(0, COUNT).mapToObj(TriadOrbits::name).toList();
  private static final int[] BY_DYADS = new int[64];

  static {
    for (int orbit = 0; orbit < COUNT; orbit++) {
      BY_DYADS[dyad(orbit, 0) << 4 | dyad(orbit, 1) << 2 | dyad(orbit, 2)] = orbit;
      BY_DYADS[dyad(orbit, 1) << 4 | dyad(orbit, 0) << 2 | reverse(dyad(orbit, 2))] = orbit;
    }
  }

  private TriadOrbits() {}

  /** Returns the orbit of u. */
  public static int of(int uv, int uw, int vw) {
    return BY_DYADS[uv << 4 | uw << 2 | vw];
  }

  public static int reverse(int dyad) {
    return (dyad & 1) << 1 | dyad >> 1;
  }

  public static String triad(int orbit) {
    return TABLE.get(orbit).split(":", 2)[0];
  }

  private static int dyad(int orbit, int index) {
    return TABLE.get(orbit).split(":", 2)[1].charAt(index) - '0';
  }

  /** Within a triad, a vertex's two dyads tell its orbit. */
  private static String name(int orbit) {
    int high = Math.max(dyad(orbit, 0), dyad(orbit, 1));
    int low = Math.min(dyad(orbit, 0), dyad(orbit, 1));
    return triad(orbit) + "." + DYADS.get(high) + (low == 0 ? "" : "+" + DYADS.get(low));
  }
}
