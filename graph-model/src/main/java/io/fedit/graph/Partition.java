package io.fedit.graph;

import java.util.Arrays;

/**
 * A division of the vertices into parts, such as components or communities. Parts are numbered from
 * 0 in the order of their smallest vertices. Immutable.
 */
public final class Partition {
  private final int[] partOf;
  private final int[] offsets;
  private final int[] members;

  private Partition(int[] partOf, int count) {
    this.partOf = partOf;
    this.offsets = new int[count + 1];
    this.members = new int[partOf.length];
    for (int part : partOf) {
      offsets[part + 1]++;
    }
    for (int part = 0; part < count; part++) {
      offsets[part + 1] += offsets[part];
    }
    int[] next = offsets.clone();
    for (int v = 0; v < partOf.length; v++) {
      members[next[partOf[v]]++] = v;
    }
  }

  /** Puts vertices with equal ids in one part. Ids lie from 0 to below the number of vertices. */
  public static Partition of(int[] ids) {
    int[] number = new int[ids.length];
    int[] partOf = new int[ids.length];
    int count = 0;
    for (int v = 0; v < ids.length; v++) {
      if (number[ids[v]] == 0) {
        number[ids[v]] = ++count;
      }
      partOf[v] = number[ids[v]] - 1;
    }
    return new Partition(partOf, count);
  }

  /** Returns the connected components, in linear time. */
  public static Partition components(Graph graph) {
    int n = graph.vertexCount();
    int[] partOf = new int[n];
    Arrays.fill(partOf, -1);
    int[] queue = new int[n];
    int count = 0;
    for (int start = 0, head = 0, tail = 0; start < n; start++) {
      if (partOf[start] >= 0) {
        continue;
      }
      partOf[start] = count;
      queue[tail++] = start;
      while (head < tail && tail < n) {
        int u = queue[head++];
        for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
          int v = graph.target(arc);
          if (partOf[v] < 0) {
            partOf[v] = count;
            queue[tail++] = v;
          }
        }
      }
      count++;
    }
    return new Partition(partOf, count);
  }

  public int vertexCount() {
    return partOf.length;
  }

  /** Returns the number of parts. */
  public int count() {
    return offsets.length - 1;
  }

  public int partOf(int vertex) {
    return partOf[vertex];
  }

  public int size(int part) {
    return offsets[part + 1] - offsets[part];
  }

  /** Returns a new array of the part's vertices, ascending. */
  public int[] members(int part) {
    return Arrays.copyOfRange(members, offsets[part], offsets[part + 1]);
  }
}
