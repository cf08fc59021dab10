package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** Gives each number that occurs in some lists its rank among them. */
final class NumberRanks {
  /** The distinct numbers, ascending. */
  private final int[] numbers;

  // Dense numbers are ranked in a bit set, which stays in the cache; sparse ones in a hash map.
  private final long[] words;
  private final int[] ranksOfWords;
  private final Int2IntOpenHashMap sparse = new Int2IntOpenHashMap();

  NumberRanks(int[][] lists, int[] sizes) {
    int bound = 0;
    long total = 0;
    for (int list = 0; list < lists.length; list++) {
      bound |= union(lists[list], sizes[list]);
      total += sizes[list];
    }
    boolean dense = bound / Long.SIZE <= total / 8 + 1024;
    words = new long[dense ? bound / Long.SIZE + 1 : 0];
    ranksOfWords = new int[words.length];
    for (int list = 0; list < lists.length; list++) {
      mark(lists[list], sizes[list]);
    }
    numbers = dense ? rankWords() : rankSparse();
  }

  /** The bitwise union is less than twice the maximum, and quicker to find. */
  private static int union(int[] values, int size) {
    int union = 0;
    for (int i = 0; i < size; i++) {
      union |= values[i];
    }
    return union;
  }

  private void mark(int[] values, int size) {
    for (int i = 0; i < size; i++) {
      if (words.length > 0) {
        words[values[i] >>> 6] |= 1L << values[i];
      } else {
        sparse.put(values[i], 0);
      }
    }
  }

  private int[] rankWords() {
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      ranksOfWords[word] = count;
      count += Long.bitCount(words[word]);
    }
    int[] found = new int[count];
    for (int word = 0, rank = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        found[rank++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return found;
  }

  private int[] rankSparse() {
    int[] found = sparse.keySet().toIntArray();
    Arrays.sort(found);
    for (int rank = 0; rank < found.length; rank++) {
      sparse.put(found[rank], rank);
    }
    return found;
  }

  private boolean isRange() {
    return numbers.length == 0 || numbers[numbers.length - 1] - numbers[0] == numbers.length - 1;
  }

  void replace(int[] values, int size) {
    if (isRange()) {
      int first = size == 0 ? 0 : numbers[0];
      for (int i = 0; first != 0 && i < size; i++) {
        values[i] -= first;
      }
    } else if (words.length > 0) {
      for (int i = 0; i < size; i++) {
        int word = values[i] >>> 6;
        values[i] = ranksOfWords[word] + Long.bitCount(words[word] & ((1L << values[i]) - 1));
      }
    } else {
      for (int i = 0; i < size; i++) {
        values[i] = sparse.get(values[i]);
      }
    }
  }

  Labels labels() {
    int[] values = numbers;
    return isRange()
        ? Labels.numbered(values.length, values.length == 0 ? 0 : values[0])
        : Labels.computed(values.length, vertex -> Integer.toString(values[vertex]));
  }
}
