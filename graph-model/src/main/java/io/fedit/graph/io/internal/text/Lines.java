package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFileException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.ZipException;

/**
 * The lines of a file as ranges of one buffer, so that reading makes no strings. A line ends with
 * LF, CRLF or CR, and is valid until the next call.
 */
public final class Lines {
  private static final int BUFFER = 1 << 16;
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_BYTES = 1 << 23;

  /** Zero bytes after {@link #limit}, which stop a scanner without a bounds check. */
  private static final int PADDING = 16;

  public final Source source;
  public byte[] bytes;
  public int start;
  public int end;

  /** Where the next line starts. */
  public int position;

  public int limit;
  public long number;

  private final ReadAhead in;
  private boolean exhausted;
  private boolean partial;

  private Lines(InputStream in, Source source) {
    this.in = new ReadAhead(in);
    this.source = source;
    this.bytes = new byte[BUFFER + PADDING];
  }

  public static <T> T read(Path file, ReadSettings options, Function<Lines, T> parser) {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      Source source = new Source(file.toString(), options);
      if (Files.isRegularFile(file)) {
        source.follow(channel);
      }
      return read(Channels.newInputStream(channel), source, parser);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  public static <T> T read(
      InputStream in, String name, ReadSettings options, Function<Lines, T> parser) {
    return read(in, new Source(name, options), parser);
  }

  private static <T> T read(InputStream in, Source source, Function<Lines, T> parser) {
    try {
      Lines lines = new Lines(Decoding.open(in, source), source);
      source.discount(lines::parsedShare);
      T parsed = parser.apply(lines);
      // The source may be kept, and should not keep the buffer.
      source.discount(() -> 1);
      return parsed;
    } catch (IOException e) {
      throw failure(e, source);
    }
  }

  /** Moves to the next line, and returns false if there is none. */
  public boolean next() {
    start = position;
    return extend();
  }

  public void skipThrough(long line) {
    boolean more = true;
    while (more && number < line) {
      more = next();
    }
  }

  /** Adds the next line to the current one, with the line break between them. */
  boolean extend() {
    int length = position - start;
    while (true) {
      int i = lineBreak(start + length);
      // A CR at the end of the buffer may be the first half of a CRLF.
      if (i + 1 < limit || exhausted) {
        if (position == limit) {
          return false;
        }
        end = i;
        position = Math.min(limit, i + (bytes[i] == '\r' && bytes[i + 1] == '\n' ? 2 : 1));
        number++;
        return true;
      }
      length = i - start;
      if (length >= Limits.LINE_BYTES) {
        throw source.error(
            number + 1, "the line is longer than the limit of " + Limits.LINE_BYTES + " bytes");
      }
      fill();
    }
  }

  private int lineBreak(int from) {
    byte[] buffer = bytes;
    for (int i = from; i < limit; i++) {
      byte b = buffer[i];
      if (b <= '\r' && b >= 0) {
        if (b == '\n' || b == '\r') {
          return i;
        }
        if (b == 0) {
          throw source.error(number + 1, "a zero byte: this is not text, or it is damaged");
        }
      }
    }
    return limit;
  }

  /** Drops what lies before the current line, and reads until the buffer is full. */
  private void fill() {
    System.arraycopy(bytes, start, bytes, 0, limit - start);
    limit -= start;
    position -= start;
    end -= start;
    start = 0;
    int capacity = bytes.length - PADDING;
    if (limit == capacity) {
      capacity += Math.min(capacity, Limits.LINE_BYTES / 2);
    }
    // What was read ahead is taken whole, so that there is room to read ahead again.
    capacity = in.waiting() > 0 ? limit + in.waiting() + 1 : capacity;
    if (capacity + PADDING > bytes.length) {
      bytes = Arrays.copyOf(bytes, capacity + PADDING + (in.waiting() > 0 ? BUFFER : 0));
    }
    try {
      limit += in.read(bytes, limit, capacity - limit);
    } catch (IOException e) {
      throw failure(e, source);
    }
    exhausted = limit < capacity;
    Arrays.fill(bytes, limit, limit + PADDING, (byte) 0);
  }

  /** Fetches so many bytes for the next filling. Other threads may look at the buffer meanwhile. */
  public void readAhead(int count) {
    try {
      if (!exhausted) {
        in.fetch(count);
      }
    } catch (IOException e) {
      throw failure(e, source);
    }
  }

  /** Returns the share of the bytes from the stream that lie before the next line. */
  private double parsedShare() {
    return 1 - (double) (in.waiting() + limit - position) / (double) Math.max(1, in.taken());
  }

  private static GraphFileException failure(IOException e, Source source) {
    if (e instanceof EOFException || e instanceof ZipException) {
      return source.error(0, "the gzip data is truncated or damaged; get the file again");
    }
    if (e instanceof CharacterCodingException) {
      return source.error(0, "the text is truncated or in another encoding; try --encoding");
    }
    return FileErrors.cannot("read", source.name, e);
  }

  /** Returns a copy of the first lines, to look at before any is read. */
  public Lines sample() {
    while (!exhausted && limit < SAMPLE_BYTES && !holdsSample()) {
      fill();
    }
    int length = limit;
    while (!exhausted && length > 0 && bytes[length - 1] != '\n' && bytes[length - 1] != '\r') {
      length--;
    }
    Lines copy =
        new Lines(new ByteArrayInputStream(bytes, 0, length > 0 ? length : limit), source.silent());
    copy.partial = !exhausted;
    return copy;
  }

  private boolean holdsSample() {
    int count = 0;
    for (int i = 1; i < limit && count < SAMPLE_LINES; i++) {
      byte b = bytes[i];
      if ((bytes[i - 1] == '\n' || bytes[i - 1] == '\r')
          && b != '\n'
          && b != '\r'
          && b != '#'
          && b != '%') {
        count++;
      }
    }
    return count == SAMPLE_LINES;
  }

  /** Returns whether there is no byte at all; for use before any line is read. */
  public boolean isEmpty() {
    if (limit == 0 && !exhausted) {
      fill();
    }
    return limit == 0;
  }

  /** Returns whether this is a sample that ends before its file does. */
  public boolean isPartial() {
    return partial;
  }

  /** Returns what has not been read, up to about this many bytes, for a parser of whole files. */
  byte[] remainder(int most) {
    start = position;
    while (!exhausted && limit <= most) {
      fill();
    }
    return Arrays.copyOfRange(bytes, position, limit);
  }

  /** Returns whether the file ends in this line, with no line break. */
  public boolean isUnterminated() {
    return end == limit;
  }

  /** Returns the index of the first byte that is not blank, or {@link #end}. */
  public int firstVisible() {
    int i = start;
    while (i < end && isBlank(bytes[i])) {
      i++;
    }
    return i;
  }

  /** Returns whether the current line holds this byte. */
  public boolean contains(byte wanted) {
    return contains(wanted, start, end);
  }

  /** Returns whether the buffer, and thus perhaps a sample, holds this byte. */
  public boolean buffers(byte wanted) {
    return contains(wanted, 0, limit);
  }

  private boolean contains(byte wanted, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the line starts with #, % or "// ", or is a code fence copied along. */
  public boolean isComment() {
    int i = firstVisible();
    return switch (i < end ? bytes[i] : 0) {
      case '#', '%' -> true;
      case '/' -> bytes[i + 1] == '/' && bytes[i + 2] == ' ';
      case '`' -> bytes[i + 1] == '`' && bytes[i + 2] == '`';
      default -> false;
    };
  }

  /** Moves to the next line that is neither blank nor a comment. */
  public boolean nextContent() {
    while (next()) {
      if (firstVisible() < end && !isComment()) {
        return true;
      }
    }
    return false;
  }

  /** Spaces, tabs and stray control characters, such as the end-of-file mark of DOS. */
  public static boolean isBlank(byte b) {
    return b <= ' ' && b >= 0;
  }

  public String text() {
    return source.decode(bytes, start, end).trim();
  }

  public GraphFileException error(String reason) {
    return source.error(Math.max(1, number), reason);
  }
}
