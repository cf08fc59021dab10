package io.fedit.graph.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a file, gzipped or not and in any encoding, into bytes in which ASCII is ASCII. */
final class Decoding {
  private static final int PEEK = 64;
  private static final int CHUNK = 1 << 16;

  private Decoding() {}

  static InputStream open(InputStream raw, Source source) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, PEEK);
    String head = peek(in);
    if (head.startsWith("\u001f\u008b")) {
      in = new PushbackInputStream(new GZIPInputStream(new NeverDry(in), CHUNK), PEEK);
      head = peek(in);
    }
    refuseContainers(head, source);
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      in.skipNBytes(3);
      return in;
    }
    Charset charset = marked(head);
    if (charset != null) {
      in.skipNBytes("a".getBytes(charset).length);
    } else {
      charset = source.options.encoding != null ? source.options.encoding : unmarked(head);
    }
    return charset == null || charset.equals(UTF_8)
        ? in
        : new Utf8Stream(new InputStreamReader(in, charset.newDecoder()));
  }

  private static String peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(PEEK);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  private static void refuseContainers(String head, Source source) {
    if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw source.error(0, "this is a zip archive or a workbook; unpack it or save it as CSV");
    }
    if ((head.startsWith("BZh") && head.startsWith("1AY&SY", 4))
        || head.startsWith("\u00fd7zXZ")
        || head.startsWith("(\u00b5/\u00fd")) {
      throw source.error(0, "this is compressed, but not with gzip; unpack it first");
    }
  }

  private static @Nullable Charset marked(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\u00ff\u00fe")) {
      return UTF_16LE;
    }
    return head.startsWith("\u00fe\u00ff") ? UTF_16BE : null;
  }

  /** UTF-16 without a mark shows in the zero byte that goes with each ASCII character. */
  private static @Nullable Charset unmarked(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i & 1] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (8 * Math.max(zeros[0], zeros[1]) <= head.length() || Math.min(zeros[0], zeros[1]) > 1) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /** GZIPInputStream drops the later members of a file if a pipe is empty for a moment. */
  private static final class NeverDry extends PushbackInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** The characters of a reader, encoded as UTF-8. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!refill()) {
        return -1;
      }
      int count = Math.min(length, pending.remaining());
      pending.get(into, offset, count);
      return count;
    }

    private boolean refill() throws IOException {
      if (!pending.hasRemaining()) {
        int count = Math.max(0, reader.read(chars, 0, CHUNK));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      return pending.hasRemaining();
    }
  }
}
