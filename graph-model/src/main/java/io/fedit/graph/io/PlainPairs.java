package io.fedit.graph.io;

/**
 * The fast path for large files: lines that hold two small numbers and nothing else are parsed in
 * one pass over the buffer. Any other line is left to the format's reader.
 */
final class PlainPairs {
  /** The largest number that stands for itself as a label. */
  static final int MAX_NUMBER = 999_999_999;

  private static final int MAX_DIGITS = 9;
  private static final int SHORTEST_LINE = 4;

  private PlainPairs() {}

  /** Reads such lines while their numbers lie from first to last, and adds them minus first. */
  static void scan(Lines lines, byte separator, int first, int last, PairList pairs) {
    byte[] bytes = lines.bytes;
    byte other = separator == Fields.BLANKS ? (byte) '\t' : separator;
    int position = lines.position;
    pairs.reserve((lines.limit - position) / SHORTEST_LINE, lines.number);
    int[] ends = pairs.ends;
    int size = pairs.size;
    while (true) {
      int i = position;
      int u = 0;
      int b;
      while ((b = bytes[i++]) >= '0' && b <= '9') {
        u = 10 * u + (b - '0');
      }
      if ((b != separator && b != other) || !isPlain(bytes, position, i - 1)) {
        break;
      }
      int second = i;
      int v = 0;
      while ((b = bytes[i++]) >= '0' && b <= '9') {
        v = 10 * v + (b - '0');
      }
      if (!isPlain(bytes, second, i - 1)) {
        break;
      }
      if (b == '\r') {
        b = bytes[i++];
      }
      if (b != '\n' || u < first || u > last || v < first || v > last) {
        break;
      }
      ends[2 * size] = u - first;
      ends[2 * size++ + 1] = v - first;
      position = i;
    }
    lines.number += size - pairs.size;
    lines.position = position;
    pairs.size = size;
  }

  /** Returns whether these digits are the one way to write a small number: 7, but not 007. */
  static boolean isPlain(byte[] bytes, int from, int to) {
    int length = to - from;
    return length > 0 && length <= MAX_DIGITS && (bytes[from] != '0' || length == 1);
  }
}
