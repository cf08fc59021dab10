package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The {0, 1/2}-cuts of Caprara and Fischetti: rows of the relaxation are added up, halved and
 * rounded down. They hold for any family, and cut off the half-integral points that dense graphs
 * end at.
 *
 * <p>Each row becomes a link between its two most fractional columns with odd coefficients. Its
 * length is its slack plus what it costs to round the other odd columns to their bounds. A cycle
 * whose limits add up to an odd number gives a violated row if it is shorter than 1.
 */
public final class OddCycleRows {
  /** Added to each link, since a cycle of few rows gives a short cut. */
  private static final float HOP = 0.03f;

  private static final float MAX_LENGTH = 0.9f;
  private static final int MAX_TERMS = 30;
  private static final int MAX_VISITS = 200;
  private static final int MAX_COEFFICIENT = 8;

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
  private final Int2IntLinkedOpenHashMap sum = new Int2IntLinkedOpenHashMap();

  public OddCycleRows(FractionalPoint point, Rows rows, Columns columns) {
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

  public void separate() {
    for (int i = 0; i < length.length; i++) {
      link(i);
    }
    point.work += 3L * rows.termCount();
    int[] sources = IntStream.rangeClosed(0, ground).filter(j -> firstArc[j] >= 0).toArray();
    for (int i = 0; i < sources.length && !point.shouldStop(); i++) {
      IntArrays.swap(sources, i, point.random.nextInt(i, sources.length));
      searchFrom(sources[i]);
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
    double firstGap = 0.1;
    double secondGap = 0.1;
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      int j = rows.column[k];
      double x = Columns.clip(columns.unclipped[j]);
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
  private void searchFrom(int source) {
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
      sum.clear();
      write(addPath(meeting) + addPath(meeting ^ 1));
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

  /** Adds up the rows on the path to a state, and returns the sum of their limits. */
  private int addPath(int end) {
    int limit = 0;
    for (int state = end; arrival[state] >= 0; ) {
      int row = arrival[state] >> 1;
      limit += rows.limit[row];
      length[row] += HOP;
      for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
        sum.addTo(rows.column[k], rows.coefficient[k]);
      }
      state = 2 * head[arrival[state] ^ 1] + ((state ^ parity[row]) & 1);
    }
    return limit;
  }

  /** Makes each coefficient even with the nearer bound of its column, halves and rounds down. */
  private void write(int summedLimit) {
    int limit = summedLimit;
    double activity = 0;
    int largest = 0;
    for (var term : sum.int2IntEntrySet()) {
      double x = Columns.clip(columns.unclipped[term.getIntKey()]);
      int up = x > 0.5 ? term.getIntValue() & 1 : 0;
      int half = (term.getIntValue() + up) >> 1;
      term.setValue(half);
      limit += up;
      activity += half * x;
      largest = Math.max(largest, Math.abs(half));
    }
    point.work += 20L * sum.size();
    if (activity > (limit >> 1) + 2 * FractionalPoint.MIN_VIOLATION && largest <= MAX_COEFFICIENT) {
      for (var term : sum.int2IntEntrySet()) {
        if (term.getIntValue() != 0) {
          point.append(term.getIntValue(), columns.variable[term.getIntKey()]);
        }
      }
      point.atMost(limit >> 1);
    }
  }
}
