package io.fedit.graph.io.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose next bytes one thread can fetch, and unpack, while others parse the last ones. */
final class ReadAhead {
  private final InputStream in;
  private byte[] ahead = {};
  private int position;
  private int limit;
  private long taken;

  ReadAhead(InputStream in) {
    this.in = in;
  }

  /** Fetches so many bytes, unless some are waiting. */
  void fetch(int count) throws IOException {
    if (position == limit) {
      ahead = ahead.length < count ? new byte[count] : ahead;
      position = 0;
      limit = in.readNBytes(ahead, 0, count);
      taken += limit;
    }
  }

  /** Reads so many bytes, or fewer at the end, and returns their number. */
  int read(byte[] into, int offset, int count) throws IOException {
    int ready = Math.min(count, waiting());
    System.arraycopy(ahead, position, into, offset, ready);
    position += ready;
    int fresh = in.readNBytes(into, offset + ready, count - ready);
    taken += fresh;
    return ready + fresh;
  }

  /** Returns the number of bytes that are fetched but not yet read. */
  int waiting() {
    return limit - position;
  }

  /** Returns the number of bytes that have come from the stream. */
  long taken() {
    return taken;
  }
}
