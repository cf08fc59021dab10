package io.fedit.graph.io;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Source;
import java.util.Arrays;

/** The arcs of a directed edge list, ascending, without loops and repeats. Immutable. */
public final class Arcs {
  private final Labels labels;
  private final long[] arcs;

  Arcs(ParsedGraph parsed, Source source) {
    PairList pairs = parsed.pairs();
    long[] all = new long[pairs.size];
    Arrays.setAll(all, i -> (long) pairs.ends[2 * i] << 32 | pairs.ends[2 * i + 1]);
    Arrays.sort(all);
    int size = 0;
    int loops = 0;
    for (long arc : all) {
      if ((int) (arc >> 32) == (int) arc) {
        loops++;
      } else if (size == 0 || all[size - 1] != arc) {
        all[size++] = arc;
      }
    }
    source.noteDropped(loops, all.length - size - loops, "repeated arc");
    this.labels = parsed.labels();
    this.arcs = Arrays.copyOf(all, size);
  }

  /** Returns the labels of all vertices. */
  public Labels labels() {
    return labels;
  }

  /** Returns the number of arcs. */
  public int size() {
    return arcs.length;
  }

  /** Returns the vertex that an arc leaves. */
  public int source(int index) {
    return (int) (arcs[index] >> 32);
  }

  /** Returns the vertex that an arc points to. */
  public int target(int index) {
    return (int) arcs[index];
  }
}
