package io.fedit.graph.internal;

import io.fedit.graph.Labels;
import java.util.Arrays;

/**
 * Builds the rows of a large graph without a cache miss for each arc. Arcs are first dealt to
 * blocks of consecutive sources, which takes few write positions. There an arc is one int, the low
 * bits of its source above its target, so a radix sort of a block that fits the cache gives sorted
 * rows. Threads deal slices of the edges, and then sort blocks.
 */
final class BlockSort {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int BLOCK_ARCS = 1 << 15;
  private static final int SMALL_BLOCK = 256;

  /** Each slice has a write position in each block, so many threads must not mean many slices. */
  private static final int MOST_SLICES = 16;

  private final int[] ends;
  private final int vertexCount;
  private final int targetBits;
  private final int sourceBits;
  private final int slices;
  private final int[] arcs;

  /** Where each row ends within its block; in the end, where it ends in the graph. */
  private final int[] offsets;

  /** Where each block starts, and the number of arcs last. */
  private final int[] starts;

  private volatile boolean ascending = true;

  private BlockSort(int vertexCount, int[] ends, int arcCount, int threads) {
    this.ends = ends;
    this.vertexCount = vertexCount;
    this.targetBits = bits(vertexCount - 1);
    int fitting = bits((int) Math.min(vertexCount, (long) vertexCount * BLOCK_ARCS / arcCount));
    this.sourceBits = Math.min(Math.min(fitting, MAX_DIGIT_BITS), Integer.SIZE - 1 - targetBits);
    this.slices = Math.min(threads, MOST_SLICES);
    this.arcs = new int[arcCount];
    this.offsets = new int[vertexCount + 1];
    this.starts = new int[((vertexCount - 1) >> sourceBits) + 2];
  }

  static CsrGraph build(Labels labels, int[] ends, int edgeCount, int threads) {
    BlockSort sort = new BlockSort(labels.size(), ends, 2 * edgeCount, threads);
    int[][] next = new int[sort.slices][];
    Parallel.forEach(threads, sort.slices, slice -> next[slice] = sort.count(slice));
    sort.layOut(next);
    Parallel.forEach(threads, sort.slices, slice -> sort.deal(slice, next[slice]));
    Parallel.withScratch(threads, sort.starts.length - 1, () -> sort.new Sorter()::sort);
    int size = sort.closeGaps();
    return new CsrGraph(
        labels,
        sort.offsets,
        size == sort.arcs.length ? sort.arcs : Arrays.copyOf(sort.arcs, size));
  }

  private static int bits(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  private int firstEnd(int slice) {
    return 2 * (int) ((long) arcs.length / 2 * slice / slices);
  }

  /**
   * Counts a slice's arcs by block. It also sees whether the edges ascend, smaller vertex first:
   * then they reach each source in the order of their targets.
   */
  private int[] count(int slice) {
    int[] counts = new int[starts.length - 1];
    int first = firstEnd(slice);
    long previous = first == 0 ? 0 : (long) ends[first - 2] << 32 | ends[first - 1];
    long disorder = 0;
    for (int i = first, end = firstEnd(slice + 1); i < end; i += 2) {
      counts[ends[i] >> sourceBits]++;
      counts[ends[i + 1] >> sourceBits]++;
      long edge = (long) ends[i] << 32 | ends[i + 1];
      disorder |= (ends[i + 1] - ends[i]) | (edge - previous);
      previous = edge;
    }
    if (disorder < 0) {
      ascending = false;
    }
    return counts;
  }

  /** Turns the counts into write positions, with each block's slices in their order. */
  private void layOut(int[][] counts) {
    for (int block = 0, sum = 0; block + 1 < starts.length; block++) {
      for (int[] slice : counts) {
        sum += slice[block];
        slice[block] = sum - slice[block];
      }
      starts[block + 1] = sum;
    }
  }

  private void deal(int slice, int[] next) {
    int low = (1 << sourceBits) - 1;
    for (int i = firstEnd(slice), end = firstEnd(slice + 1); i < end; i += 2) {
      int u = ends[i];
      int v = ends[i + 1];
      arcs[next[u >> sourceBits]++] = (u & low) << targetBits | v;
      arcs[next[v >> sourceBits]++] = (v & low) << targetBits | u;
    }
  }

  /** Moves the blocks up where loops and repeats have left room, and returns the arcs left. */
  private int closeGaps() {
    int size = 0;
    for (int block = 0; block + 1 < starts.length; block++) {
      int first = block << sourceBits;
      int length = 0;
      for (int v = first; v < Math.min(vertexCount, first + (1L << sourceBits)); v++) {
        // An empty row ends where the one before it does.
        length = Math.max(length, offsets[v + 1]);
        offsets[v + 1] = size + length;
      }
      if (size < starts[block]) {
        System.arraycopy(arcs, starts[block], arcs, size, length);
      }
      size += length;
    }
    return size;
  }

  /** Sorts blocks for one thread. */
  private final class Sorter {
    private final int[] counts = new int[1 << MAX_DIGIT_BITS];
    private int[] scratch = {};
    private int[] block = {};

    void sort(int index) {
      int length = starts[index + 1] - starts[index];
      if (length > block.length) {
        block = new int[length + length / 8];
        scratch = new int[block.length];
      }
      System.arraycopy(arcs, starts[index], block, 0, length);
      if (length < SMALL_BLOCK) {
        Arrays.sort(block, 0, length);
      } else {
        int passes = ascending ? 0 : (targetBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
        for (int pass = 0; pass < passes; pass++) {
          sortByBits(length, targetBits * pass / passes, targetBits * (pass + 1) / passes);
        }
        sortByBits(length, targetBits, targetBits + sourceBits);
      }
      writeRows(index << sourceBits, starts[index], length);
    }

    /** One stable counting pass. */
    private void sortByBits(int length, int from, int to) {
      int[] keys = block;
      int[] sorted = scratch;
      int mask = (1 << (to - from)) - 1;
      Arrays.fill(counts, 0, mask + 1, 0);
      for (int i = 0; i < length; i++) {
        counts[(keys[i] >> from) & mask]++;
      }
      for (int digit = 0, sum = 0; digit <= mask; digit++) {
        sum += counts[digit];
        counts[digit] = sum - counts[digit];
      }
      for (int i = 0; i < length; i++) {
        sorted[counts[(keys[i] >> from) & mask]++] = keys[i];
      }
      block = sorted;
      scratch = keys;
    }

    /** Writes the sorted block back to its place, without loops and repeats. */
    private void writeRows(int firstVertex, int start, int length) {
      int mask = (1 << targetBits) - 1;
      for (int i = 0, size = 0, previous = -1; i < length; i++) {
        int arc = block[i];
        int source = firstVertex + (arc >> targetBits);
        if (arc != previous && (arc & mask) != source) {
          arcs[start + size++] = arc & mask;
          offsets[source + 1] = size;
        }
        previous = arc;
      }
    }
  }
}
