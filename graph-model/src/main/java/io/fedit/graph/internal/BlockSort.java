package io.fedit.graph.internal;

import io.fedit.graph.Labels;
import java.util.Arrays;

/**
 * Builds the rows of a large graph without a cache miss for each arc. Arcs are first dealt to
 * blocks of consecutive sources, which takes few write positions. There an arc is one int, the low
 * bits of its source above its target, so a radix sort of a block that fits the cache gives sorted
 * rows.
 */
final class BlockSort {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int BLOCK_ARCS = 1 << 15;
  private static final int SMALL_BLOCK = 256;

  private final int vertexCount;
  private final int targetBits;
  private final int sourceBits;
  private final int[] arcs;
  private final int[] offsets;
  private final int[] counts = new int[1 << MAX_DIGIT_BITS];
  private int[] scratch = {};
  private int[] block = {};
  private int size;

  private BlockSort(int vertexCount, int arcCount) {
    this.vertexCount = vertexCount;
    this.targetBits = bits(vertexCount - 1);
    int fitting = bits((int) Math.min(vertexCount, (long) vertexCount * BLOCK_ARCS / arcCount));
    this.sourceBits = Math.min(Math.min(fitting, MAX_DIGIT_BITS), Integer.SIZE - 1 - targetBits);
    this.arcs = new int[arcCount];
    this.offsets = new int[vertexCount + 1];
  }

  static CsrGraph build(Labels labels, int[] ends, int edgeCount) {
    BlockSort sort = new BlockSort(labels.size(), 2 * edgeCount);
    int[] starts = sort.blockStarts(ends);
    sort.deal(ends, starts.clone());
    boolean ordered = isAscending(ends, edgeCount);
    for (int block = 0; block + 1 < starts.length; block++) {
      sort.finishBlock(block, starts[block], starts[block + 1], ordered);
    }
    return new CsrGraph(
        labels,
        sort.offsets,
        sort.size == sort.arcs.length ? sort.arcs : Arrays.copyOf(sort.arcs, sort.size));
  }

  private static int bits(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /** Ascending edges, smaller vertex first, reach each source in the order of their targets. */
  private static boolean isAscending(int[] ends, int edgeCount) {
    long previous = 0;
    for (int i = 0; i < 2 * edgeCount; i += 2) {
      long edge = (long) ends[i] << 32 | ends[i + 1];
      if (ends[i] > ends[i + 1] || edge < previous) {
        return false;
      }
      previous = edge;
    }
    return true;
  }

  private int[] blockStarts(int[] ends) {
    int[] starts = new int[((vertexCount - 1) >> sourceBits) + 2];
    for (int i = 0; i < arcs.length; i++) {
      starts[(ends[i] >> sourceBits) + 1]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts;
  }

  private void deal(int[] ends, int[] next) {
    int low = (1 << sourceBits) - 1;
    for (int i = 0; i < arcs.length; i += 2) {
      int u = ends[i];
      int v = ends[i + 1];
      arcs[next[u >> sourceBits]++] = (u & low) << targetBits | v;
      arcs[next[v >> sourceBits]++] = (v & low) << targetBits | u;
    }
  }

  private void finishBlock(int index, int from, int to, boolean ordered) {
    int length = to - from;
    if (length > block.length) {
      block = new int[length + length / 8];
      scratch = new int[block.length];
    }
    System.arraycopy(arcs, from, block, 0, length);
    if (length < SMALL_BLOCK) {
      Arrays.sort(block, 0, length);
    } else {
      int passes = ordered ? 0 : (targetBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
      for (int pass = 0; pass < passes; pass++) {
        sortByBits(length, targetBits * pass / passes, targetBits * (pass + 1) / passes);
      }
      sortByBits(length, targetBits, targetBits + sourceBits);
    }
    appendRows(index << sourceBits, length);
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

  /** Writes the sorted block back without loops and repeats, never past where it came from. */
  private void appendRows(int firstVertex, int length) {
    int mask = (1 << targetBits) - 1;
    int end = size;
    for (int i = 0, previous = -1; i < length; i++) {
      int arc = block[i];
      int source = firstVertex + (arc >> targetBits);
      if (arc != previous && (arc & mask) != source) {
        arcs[end++] = arc & mask;
        offsets[source + 1] = end;
      }
      previous = arc;
    }
    size = end;
    // An empty row ends where the one before it does.
    for (int v = firstVertex; v < Math.min(vertexCount, firstVertex + (1L << sourceBits)); v++) {
      offsets[v + 1] = Math.max(offsets[v + 1], offsets[v]);
    }
  }
}
