package io.fedit.relaxation.internal;

/** Sets of vertices as words of 64 bits. */
public final class Bits {
  private Bits() {}

  public static int words(int vertexCount) {
    return (vertexCount + 63) >>> 6;
  }

  /** Returns the vertex of the lowest bit in the word with this index. */
  public static int lowest(int index, long word) {
    return index << 6 | Long.numberOfTrailingZeros(word);
  }

  public static void set(long[] set, int vertex, boolean member) {
    set[vertex >>> 6] = (set[vertex >>> 6] & ~(1L << vertex)) | (member ? 1L << vertex : 0);
  }

  /** Writes the members of a set to an array, and returns their number. */
  public static int list(long[] set, int[] members) {
    int count = 0;
    for (int i = 0; i < set.length; i++) {
      for (long word = set[i]; word != 0; word &= word - 1) {
        members[count++] = lowest(i, word);
      }
    }
    return count;
  }

  /** Writes the members of a set that are not in another to an array, and returns their number. */
  public static int listDifference(long[] set, long[] without, int[] members) {
    int count = 0;
    for (int i = 0; i < set.length; i++) {
      for (long word = set[i] & ~without[i]; word != 0; word &= word - 1) {
        members[count++] = lowest(i, word);
      }
    }
    return count;
  }
}
