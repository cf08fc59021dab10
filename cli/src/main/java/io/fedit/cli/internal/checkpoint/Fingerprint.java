package io.fedit.cli.internal.checkpoint;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Digests of all that a bound depends on, one for each thing that a user may have changed. */
final class Fingerprint {
  private final Hasher hasher = Hashing.sha256().newHasher();
  // The hasher is many times faster on blocks than on single numbers.
  private final ByteBuffer block = ByteBuffer.allocate(1 << 13);

  private Fingerprint() {}

  /** Returns the digests, always in the same order, under words that name their subjects. */
  static Map<String, String> of(Problem problem) {
    Map<String, String> digests = new LinkedHashMap<>();
    Graph graph = problem.graph();
    digests.put("another graph", new Fingerprint().edges(graph).labels(graph).digest());
    digests.put("other costs", new Fingerprint().costs(problem.instance().costs()).digest());
    digests.put("another family", new Fingerprint().patterns(problem.family()).digest());
    digests.put("another --only", new Fingerprint().text(problem.mode().name()).digest());
    Fingerprint fixed = new Fingerprint();
    problem.fixed().ifPresent(pairs -> fixed.edges(pairs.edges()).edges(pairs.nonEdges()));
    digests.put("other fixed pairs", fixed.digest());
    return digests;
  }

  private Fingerprint edges(Graph graph) {
    number(graph.vertexCount()).number(graph.edgeCount());
    graph.forEachEdge((u, v) -> number((long) u << Integer.SIZE | v));
    return this;
  }

  private Fingerprint labels(Graph graph) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      text(graph.label(v));
    }
    return this;
  }

  private Fingerprint costs(Costs costs) {
    text(costs.toDecimal(1).toPlainString()).number(costs.insertion()).number(costs.deletion());
    if (!costs.isUniform()) {
      edges(costs.listedPairs());
      for (int arc = 0; arc < 2 * costs.listedPairs().edgeCount(); arc++) {
        number(costs.listedCost(arc));
      }
    }
    return this;
  }

  /** Takes the patterns and not the name, to which a plug-in may give a new meaning. */
  private Fingerprint patterns(Family family) {
    family.patterns().stream().map(Fingerprint::matrix).sorted().forEach(this::text);
    return this;
  }

  private static String matrix(Pattern pattern) {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < pattern.size(); i++) {
      for (int j = 0; j < i; j++) {
        cells.append(pattern.hasEdge(i, j) ? '1' : '0');
      }
    }
    return cells.toString();
  }

  private Fingerprint text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      room().putChar(text.charAt(i));
    }
    return this;
  }

  private Fingerprint number(long number) {
    room().putLong(number);
    return this;
  }

  private ByteBuffer room() {
    if (block.remaining() < Long.BYTES) {
      hasher.putBytes(block.flip());
      block.clear();
    }
    return block;
  }

  private String digest() {
    return hasher.putBytes(block.flip()).hash().toString();
  }
}
