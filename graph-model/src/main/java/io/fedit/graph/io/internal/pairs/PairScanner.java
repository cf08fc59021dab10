package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.internal.Parallel;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads lines of two {@link PlainNumbers} into a list. Once a file has shown a long run of them,
 * the buffer is cut into pieces that threads parse side by side, while one of them reads on.
 */
public final class PairScanner {
  private static final int SHORTEST_LINE = 4;

  /** Threads join in after this many bytes without another kind of line. */
  private static final int LONG_RUN = 1 << 15;

  /** A small file is read before threads would have warmed up. */
  private static final int FEWEST_SHARED_PAIRS = 1 << 16;

  private static final int PIECE_BYTES = 1 << 18;
  private static final int PIECES_PER_THREAD = 8;
  private static final int MOST_PIECES = 64;

  private final Lines lines;
  private final byte separator;
  private final int first;
  private final int last;
  private final PairList pairs;
  private final Piece direct = new Piece();
  private final List<Piece> pieces = new ArrayList<>();

  /** Takes numbers from {@code first} to {@code last}, and adds them minus {@code first}. */
  public PairScanner(Lines lines, byte separator, int first, int last, PairList pairs) {
    this.lines = lines;
    this.separator = separator;
    this.first = first;
    this.last = last;
    this.pairs = pairs;
  }

  /** Reads on up to a line of another kind, or one that the buffer cuts off. */
  public void scan() {
    int threads = lines.source.options.threads;
    boolean shares = threads > 1 && pairs.size >= FEWEST_SHARED_PAIRS;
    int end = shares ? lineStart(lines.position + LONG_RUN) : lines.limit;
    pairs.reserve((end - lines.position) / SHORTEST_LINE, lines.number);
    direct.ends = pairs.ends;
    direct.parse(lines.position, end, pairs.size);
    lines.number += direct.size - pairs.size;
    lines.position = direct.position;
    pairs.size = direct.size;
    if (shares && direct.complete && end < lines.limit) {
      scanPieces(threads);
    }
  }

  private void scanPieces(int threads) {
    int start = lines.position;
    int count = (lines.limit - start - 1) / PIECE_BYTES + 1;
    while (pieces.size() < count) {
      pieces.add(new Piece());
    }
    Parallel.forEach(
        threads,
        count + 1,
        task -> {
          if (task == 0) {
            lines.readAhead(
                PIECE_BYTES * (int) Math.min(MOST_PIECES, (long) PIECES_PER_THREAD * threads));
          } else {
            int from = lineStart(start + (task - 1) * PIECE_BYTES);
            pieces.get(task - 1).parseApart(from, lineStart(start + task * PIECE_BYTES));
          }
        });
    for (Piece piece : pieces.subList(0, count)) {
      pairs.reserve(piece.size, lines.number);
      System.arraycopy(piece.ends, 0, pairs.ends, 2 * pairs.size, 2 * piece.size);
      pairs.size += piece.size;
      lines.number += piece.size;
      lines.position = piece.position;
      if (!piece.complete) {
        return;
      }
    }
  }

  /** Returns the first start of a line from an index on, or else the buffer's limit. */
  private int lineStart(int from) {
    int i = Math.min(from, lines.limit);
    while (i < lines.limit && lines.bytes[i - 1] != '\n') {
      i++;
    }
    return i;
  }

  /** The pairs from a part of the buffer. */
  private final class Piece {
    int[] ends = {};
    int size;

    /** Where the first line starts that was not read. */
    int position;

    boolean complete;

    void parseApart(int from, int to) {
      int room = 2 * (Math.max(to - from, PIECE_BYTES) / SHORTEST_LINE);
      ends = ends.length < room ? new int[room + room / 8] : ends;
      parse(from, to, 0);
    }

    void parse(int from, int to, int firstPair) {
      byte[] bytes = lines.bytes;
      ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      byte other = separator == Fields.BLANKS ? (byte) '\t' : separator;
      int[] out = ends;
      int count = firstPair;
      int line = from;
      while (line < to) {
        long one = PlainNumbers.number(words, line);
        int i = line + PlainNumbers.length(one);
        int u = (int) one;
        if (u < first || u > last || (bytes[i] != separator && bytes[i] != other)) {
          break;
        }
        long two = PlainNumbers.number(words, ++i);
        i += PlainNumbers.length(two);
        int v = (int) two;
        if (bytes[i] == '\r') {
          i++;
        }
        if (v < first || v > last || bytes[i] != '\n') {
          break;
        }
        out[2 * count] = u - first;
        out[2 * count++ + 1] = v - first;
        line = i + 1;
      }
      size = count;
      position = line;
      complete = line == to;
    }
  }
}
