package io.fedit.qtm.internal.annealing;

import java.util.Arrays;

/** Disjoint groups of vertices as linked lists. A vertex that is in none has the group 0. */
public final class Groups {
  public static final int NONE = -1;

  public final int[] groupOf;
  private final int[] first;
  private final int[] next;
  private final int[] previous;

  public Groups(int vertexCount, int groupCapacity) {
    groupOf = new int[vertexCount];
    next = new int[vertexCount];
    previous = new int[vertexCount];
    first = new int[groupCapacity];
    Arrays.fill(first, NONE);
  }

  /** Returns the member added last, or {@link #NONE}. */
  public int first(int group) {
    return first[group];
  }

  public int next(int vertex) {
    return next[vertex];
  }

  /** Appends a group's members to the {@code count} in the array, and returns the new count. */
  public int list(int group, int[] members, int count) {
    for (int v = first[group]; v != NONE; v = next[v]) {
      members[count++] = v;
    }
    return count;
  }

  public void add(int vertex, int group) {
    next[vertex] = first[group];
    previous[vertex] = NONE;
    if (first[group] != NONE) {
      previous[first[group]] = vertex;
    }
    first[group] = vertex;
    groupOf[vertex] = group;
  }

  public void remove(int vertex) {
    if (previous[vertex] == NONE) {
      first[groupOf[vertex]] = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    groupOf[vertex] = 0;
  }
}
