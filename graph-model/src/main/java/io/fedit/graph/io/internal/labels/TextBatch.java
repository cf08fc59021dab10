package io.fedit.graph.io.internal.labels;

import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.text.Limits;

/**
 * Labels that wait to be looked up in a {@link TextPool}. In a large pool one lookup is three cache
 * misses in a row; a batch lets those of different labels overlap.
 */
final class TextBatch {
  private static final int LABELS = 256;

  private final TextPool pool;
  private final PairList pairs;
  private final byte[] text = new byte[Limits.LABEL_BYTES];
  private final int[] offsets = new int[LABELS + 1];
  private final int[] hashes = new int[LABELS];
  private final int[] places = new int[LABELS];
  private int size;

  TextBatch(TextPool pool, PairList pairs) {
    this.pool = pool;
    this.pairs = pairs;
  }

  /** Queues a label whose code is to go to this place among the ends of the pairs. */
  void add(byte[] bytes, int from, int to, int place) {
    if (size == LABELS || offsets[size] + to - from > text.length) {
      flush();
    }
    System.arraycopy(bytes, from, text, offsets[size], to - from);
    hashes[size] = TextPool.hash(bytes, from, to);
    places[size] = place;
    offsets[size + 1] = offsets[size] + to - from;
    size++;
  }

  void flush() {
    pool.prefetch(hashes, size);
    for (int i = 0; i < size; i++) {
      pairs.ends[places[i]] = ~pool.add(text, offsets[i], offsets[i + 1], hashes[i]);
    }
    size = 0;
  }
}
