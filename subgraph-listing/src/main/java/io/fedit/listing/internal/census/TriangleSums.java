package io.fedit.listing.internal.census;

import io.fedit.graph.Graph;
import java.util.Arrays;

/**
 * What the census needs from the triangles on each edge, by arc. A K4 is found from its lowest
 * vertex, as a triangle in a small bit matrix of the vertices that this one points to.
 */
public final class TriangleSums {
  /** The sum of the degrees of the third vertices. */
  public final long[] apexDegrees;

  /** The sum of the numbers of triangles on the two other edges. */
  public final long[] sideTriangles;

  /** The number of K4s. */
  public final long[] cliques;

  private final TriangleListing listing;
  // By the listing's edges, whose numbers are close together within a triangle.
  private final int[] triangles;
  private final int[] headDegrees;
  private final long[] apexSums;
  private final long[] sideSums;
  private final long[] doubledCliques;
  private long[] matrix = new long[0];

  public TriangleSums(Graph graph, int[] trianglesPerArc) {
    int m = graph.edgeCount();
    listing = new TriangleListing(graph);
    triangles = new int[m];
    headDegrees = new int[m];
    apexSums = new long[m];
    sideSums = new long[m];
    doubledCliques = new long[m];
    for (int edge = 0; edge < m; edge++) {
      triangles[edge] = trianglesPerArc[listing.arcs[edge]];
      headDegrees[edge] = graph.degree(listing.heads[edge]);
    }
    for (int u = 0; u < graph.vertexCount(); u++) {
      int end = listing.from(u);
      addTriangles(graph.degree(u), end);
      addCliques(listing.offsets[u], listing.offsets[u + 1] - listing.offsets[u], end);
    }
    apexDegrees = new long[2 * m];
    sideTriangles = new long[2 * m];
    cliques = new long[2 * m];
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int edge = listing.offsets[u]; edge < listing.offsets[u + 1]; edge++) {
        publish(edge, listing.arcs[edge]);
        publish(edge, graph.arc(listing.heads[edge], u));
      }
    }
  }

  private void addTriangles(int lowestDegree, int end) {
    int[] edges = listing.edges;
    for (int i = 0; i < end; i += 3) {
      int uv = edges[i];
      int uw = edges[i + 1];
      int vw = edges[i + 2];
      apexSums[uv] += headDegrees[uw];
      apexSums[uw] += headDegrees[uv];
      apexSums[vw] += lowestDegree;
      sideSums[uv] += (long) triangles[uw] + triangles[vw];
      sideSums[uw] += (long) triangles[uv] + triangles[vw];
      sideSums[vw] += (long) triangles[uv] + triangles[uw];
    }
  }

  private void addCliques(int firstEdge, int size, int end) {
    int[] edges = listing.edges;
    int words = (size + 63) >>> 6;
    if (matrix.length < size * words) {
      matrix = new long[size * words];
    }
    long[] rows = matrix;
    Arrays.fill(rows, 0, size * words, 0);
    for (int i = 0; i < end; i += 3) {
      int v = edges[i] - firstEdge;
      int w = edges[i + 1] - firstEdge;
      rows[v * words + (w >>> 6)] |= 1L << w;
      rows[w * words + (v >>> 6)] |= 1L << v;
    }
    for (int i = 0; i < end; i += 3) {
      int v = (edges[i] - firstEdge) * words;
      int w = (edges[i + 1] - firstEdge) * words;
      long common = 0;
      for (int word = 0; word < words; word++) {
        common += Long.bitCount(rows[v + word] & rows[w + word]);
      }
      // An edge at the lowest vertex meets each of its K4s in two triangles, the others in one.
      doubledCliques[edges[i]] += common;
      doubledCliques[edges[i + 1]] += common;
      doubledCliques[edges[i + 2]] += 2 * common;
    }
  }

  private void publish(int edge, int arc) {
    apexDegrees[arc] = apexSums[edge];
    sideTriangles[arc] = sideSums[edge];
    cliques[arc] = doubledCliques[edge] / 2;
  }
}
