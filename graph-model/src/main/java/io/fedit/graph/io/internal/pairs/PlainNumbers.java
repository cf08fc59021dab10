package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Lines;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The fast path for large files: lines that hold small numbers and nothing else are parsed straight
 * from the buffer, eight bytes at a time. Any other line, and one that the buffer cuts off, is left
 * to the format's reader.
 */
public final class PlainNumbers {
  /** The largest number that stands for itself as a label. */
  public static final int MAX = 999_999_999;

  private static final int MAX_DIGITS = 9;

  private static final long ZEROS = 0x3030303030303030L;

  private PlainNumbers() {}

  /**
   * Reads the next line into a row, if it is numbers from 1 to last between spaces, each minus 1.
   * Returns their count, or else -1. The row must be half as long as the buffer.
   */
  public static int scanRow(Lines lines, int last, int[] row) {
    byte[] bytes = lines.bytes;
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int count = 0;
    for (int i = lines.position; ; i++) {
      long number = number(words, i);
      if ((int) number >= 1 && (int) number <= last) {
        row[count++] = (int) number - 1;
        i += length(number);
      }
      if (bytes[i] != ' ') {
        i += bytes[i] == '\r' ? 1 : 0;
        if (bytes[i] != '\n') {
          return -1;
        }
        lines.position = i + 1;
        lines.number++;
        return count;
      }
    }
  }

  /** Returns a plain number in the lower half and its length in the upper; or else -1 below. */
  static long number(ByteBuffer words, int at) {
    long digits = words.getLong(at) ^ ZEROS;
    // Adding 0x76 sets the top bit of each byte above 9.
    long others = ((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L;
    int length = Long.numberOfTrailingZeros(others) >> 3;
    if (length == 0 || ((digits & 0xff) == 0 && length > 1)) {
      return 0xffffffffL;
    }
    // Neighbours are joined into numbers of two, four and eight digits.
    long value = digits << (Long.SIZE - Byte.SIZE * length);
    value = (value * 10 + (value >>> 8)) & 0x00ff00ff00ff00ffL;
    value = (value * 100 + (value >>> 16)) & 0x0000ffff0000ffffL;
    value = (value * 10_000 + (value >>> 32)) & 0xffffffffL;
    if (length == Long.BYTES) {
      int ninth = words.get(at + length) - '0';
      if (ninth >= 0 && ninth <= 9) {
        value = 10 * value + ninth;
        length++;
      }
    }
    return (long) length << 32 | value;
  }

  static int length(long number) {
    return (int) (number >>> 32);
  }

  /** Returns the value of the one way to write a small number, as 7 is but 007 is not; or -1. */
  public static int value(byte[] bytes, int from, int to) {
    int length = to - from;
    boolean plain = length > 0 && length <= MAX_DIGITS && (bytes[from] != '0' || length == 1);
    return plain ? (int) Decimals.natural(bytes, from, to) : -1;
  }
}
