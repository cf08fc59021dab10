package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TriadCensusTest {
  private static final List<String> TIES = List.of("none", "out", "in", "mutual");

  @Property(tries = 300, seed = "1")
  void matchesEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(10);
    int[] sources = random.ints(random.nextInt(2 * n * n), 0, n).toArray();
    int[] targets = random.ints(sources.length, 0, n).toArray();
    int[][] ties = new int[n][n];
    for (int i = 0; i < sources.length; i++) {
      ties[sources[i]][targets[i]] |= 1;
      ties[targets[i]][sources[i]] |= 2;
    }
    TriadCensus census = TriadCensus.of(n, sources, targets);
    Map<String, BigInteger> totals = new HashMap<>();
    census.totals().keySet().forEach(triad -> totals.put(triad, BigInteger.ZERO));
    for (int u = 0; u < n; u++) {
      long[] counts = new long[36];
      for (int v = 0; v < n; v++) {
        for (int w = v + 1; w < n; w++) {
          if (u != v && u != w) {
            String triad = triad(ties, u, v, w);
            counts[TriadCensus.vertexOrbits().indexOf(triad + "." + role(ties, u, v, w))]++;
            totals.merge(triad, u < v ? BigInteger.ONE : BigInteger.ZERO, BigInteger::add);
          }
        }
      }
      assertThat(census.ofVertex(u)).isEqualTo(counts);
    }
    assertThat(census.totals()).hasSize(16).isEqualTo(totals);
  }

  /** Names a triad by its mutual, asymmetric and null dyads, and Holland and Leinhardt's letter. */
  private static String triad(int[][] ties, int u, int v, int w) {
    int[] byArcs = new int[3];
    Stream.of(ties[u][v], ties[u][w], ties[v][w]).forEach(tie -> byArcs[Integer.bitCount(tie)]++);
    String digits = "" + byArcs[2] + byArcs[1] + byArcs[0];
    List<String> roles = List.of(role(ties, u, v, w), role(ties, v, u, w), role(ties, w, u, v));
    return digits
        + switch (digits) {
          case "021", "120" ->
              roles.contains("out+out") ? "D" : roles.contains("in+in") ? "U" : "C";
          case "111" -> roles.contains("mutual+in") ? "D" : "U";
          case "030" -> roles.contains("out+out") ? "T" : "C";
          default -> "";
        };
  }

  private static String role(int[][] ties, int u, int v, int w) {
    int low = Math.min(ties[u][v], ties[u][w]);
    return TIES.get(Math.max(ties[u][v], ties[u][w])) + (low == 0 ? "" : "+" + TIES.get(low));
  }
}
