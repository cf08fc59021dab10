package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds rows whose {@link HalfSum} the fractional point violates.
 *
 * <p>Each row becomes a link between its two most fractional columns with odd coefficients. Its
 * length is its slack plus what it costs to round the other odd columns to their bounds. A cycle
 * whose limits add up to an odd number gives a violated row if it is shorter than 1.
 */
final class OddCycles {
  /** Added to each link, since a cycle of few rows gives a short cut. */
  private static final float HOP = 0.03f;

  private static final float MAX_LENGTH = 0.9f;
  static final int MAX_TERMS = 30;
  private static final int MAX_VISITS = 200;

  /** Only a column this far from 0 and 1 counts as fractional. */
  static final double LEAST_GAP = 0.1;

  private final FractionalPoint point;
  private final Rows rows;
  private final Columns columns;

  /** Stands in for the missing end of a row with one fractional column. */
  private final int ground;

  // Row i has the arcs 2i and 2i + 1, one in each direction.
  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] head;
  private final float[] length;
  private final byte[] parity;

  // A state of the search is twice a column plus the parity of the path to it.
  private final float[] distance;
  private final int[] arrival;
  private final IntArrayList reached = new IntArrayList();
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  OddCycles(FractionalPoint point, Rows rows, Columns columns) {
    this.point = point;
    this.rows = rows;
    this.columns = columns;
    ground = columns.size;
    firstArc = new int[ground + 1];
    nextArc = new int[2 * rows.size];
    head = new int[2 * rows.size];
    length = new float[rows.size];
    parity = new byte[rows.size];
    distance = new float[2 * ground + 2];
    arrival = new int[2 * ground + 2];
    Arrays.fill(firstArc, -1);
    Arrays.fill(distance, Float.MAX_VALUE);
  }

  /** Hands on the rows of one cycle after the other, until the point says to stop. */
  void forEach(Consumer<int[]> cycles) {
    for (int i = 0; i < length.length; i++) {
      link(i);
    }
    point.work += 3L * rows.termCount();
    int[] sources = IntStream.rangeClosed(0, ground).filter(j -> firstArc[j] >= 0).toArray();
    for (int i = 0; i < sources.length && !point.shouldStop(); i++) {
      IntArrays.swap(sources, i, point.random.nextInt(i, sources.length));
      searchFrom(sources[i], cycles);
    }
  }

  private void link(int row) {
    if (rows.length(row) > MAX_TERMS) {
      return;
    }
    double slack = rows.limit[row];
    double rounding = 0;
    int odd = rows.limit[row];
    int first = ground;
    int second = ground;
    double firstGap = LEAST_GAP;
    double secondGap = LEAST_GAP;
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      int j = rows.column[k];
      double x = columns.value(j);
      slack -= rows.coefficient[k] * x;
      if ((rows.coefficient[k] & 1) != 0) {
        double gap = Math.min(x, 1 - x);
        rounding += gap;
        odd += x > 0.5 ? 1 : 0;
        if (gap > firstGap) {
          second = first;
          secondGap = firstGap;
          first = j;
          firstGap = gap;
        } else if (gap > secondGap) {
          second = j;
          secondGap = gap;
        }
      }
    }
    rounding -= (first == ground ? 0 : firstGap) + (second == ground ? 0 : secondGap);
    length[row] = (float) (Math.max(0, slack) + rounding) + HOP * (1 + point.random.nextFloat());
    if (first != ground && length[row] < MAX_LENGTH) {
      parity[row] = (byte) (odd & 1);
      addArc(2 * row, first, second);
      addArc(2 * row + 1, second, first);
    }
  }

  private void addArc(int arc, int from, int to) {
    head[arc] = to;
    nextArc[arc] = firstArc[from];
    firstArc[from] = arc;
  }

  /** Dijkstra's search, until it reaches a column by both an even and an odd path. */
  private void searchFrom(int source, Consumer<int[]> cycles) {
    float shortest = MAX_LENGTH;
    int meeting = -1;
    reach(2 * source, 0, -1);
    for (int visits = 0; visits < MAX_VISITS && !queue.isEmpty(); visits++) {
      long entry = queue.dequeueLong();
      int state = (int) entry;
      float here = Float.intBitsToFloat((int) (entry >>> 32));
      if (2 * here >= shortest) {
        break;
      }
      for (int arc = firstArc[state >> 1];
          arc >= 0 && here == distance[state];
          arc = nextArc[arc]) {
        int next = 2 * head[arc] + ((state ^ parity[arc >> 1]) & 1);
        float there = here + length[arc >> 1];
        point.work += 8;
        if (there < distance[next] && there < shortest) {
          reach(next, there, arc);
          if (there + distance[next ^ 1] < shortest) {
            shortest = there + distance[next ^ 1];
            meeting = next;
          }
        }
      }
    }
    if (meeting >= 0) {
      IntArrayList cycle = new IntArrayList();
      addPath(meeting, cycle);
      addPath(meeting ^ 1, cycle);
      cycles.accept(cycle.toIntArray());
    }
    for (int i = 0; i < reached.size(); i++) {
      distance[reached.getInt(i)] = Float.MAX_VALUE;
    }
    reached.clear();
    queue.clear();
  }

  private void reach(int state, float at, int arc) {
    reached.add(state);
    distance[state] = at;
    arrival[state] = arc;
    if (2 * at < MAX_LENGTH) {
      queue.enqueue((long) Float.floatToRawIntBits(at) << 32 | state);
    }
  }

  /** Lists the rows on the path to a state, and lengthens them so that the next cycle differs. */
  private void addPath(int end, IntArrayList cycle) {
    for (int state = end; arrival[state] >= 0; ) {
      int row = arrival[state] >> 1;
      cycle.add(row);
      length[row] += HOP;
      state = 2 * head[arrival[state] ^ 1] + ((state ^ parity[row]) & 1);
    }
  }
}
