package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFileException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One reading of one file: its name and options, and where its errors and notes go. */
public final class Source {
  private static final double FAIR_PART = 0.02;

  public final String name;
  public final ReadSettings options;
  private @Nullable SeekableByteChannel channel;
  private DoubleSupplier parsedShare = () -> 1;
  private boolean legacyEncoding;

  public Source(String name, ReadSettings options) {
    this.name = name;
    this.options = options;
  }

  /** Lets {@link #capacity} see how much of the file has been read. */
  void follow(SeekableByteChannel file) {
    channel = file;
  }

  /** Tells {@link #capacity} what share of that has been parsed. */
  void discount(DoubleSupplier share) {
    parsedShare = share;
  }

  /**
   * Returns the next size for an array that has outgrown this one. Fresh memory costs more than
   * parsing does, so once a fair part of the file is read, it is the size that all of it will need.
   */
  public long capacity(long size) {
    try {
      double share = channel == null ? 0 : (double) channel.position() / (double) channel.size();
      share *= parsedShare.getAsDouble();
      boolean telling = share > FAIR_PART && share < 1;
      return telling ? (long) ((double) size * Math.max(1.125, 1.02 / share)) : 2 * size;
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  public GraphFileException error(long line, String reason) {
    return new GraphFileException(name, line, reason, null);
  }

  public void note(String text) {
    Consumer<String> notes = options.notes;
    if (notes != null) {
      notes.accept(Messages.oneLine(name + ": " + text));
    }
  }

  public void noteDropped(int loops, int repeats, String repeat) {
    if (loops > 0 || repeats > 0) {
      note(
          (loops > 0 ? "dropped " + Messages.count(loops, "loop") : "")
              + (loops > 0 && repeats > 0 ? " and " : "")
              + (repeats > 0 ? "merged " + Messages.count(repeats, repeat) : ""));
    }
  }

  public double weight(String text, long line) {
    double weight = Decimals.value(Decimals.unwrap(text.trim()));
    if (!Double.isFinite(weight)) {
      throw error(line, Messages.badWeight(text));
    }
    return weight;
  }

  /** Returns a twin for looking ahead, whose notes go nowhere. */
  public Source silent() {
    return new Source(name, new ReadSettings());
  }

  /** Decodes UTF-8 and, where the bytes are not that, Windows-1252. */
  String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0 || isUtf8(bytes, from, to)) {
      return text;
    }
    text = decodeMixed(ByteBuffer.wrap(bytes, from, to - from));
    if (!legacyEncoding) {
      legacyEncoding = true;
      int first = 0;
      while (text.charAt(first) < 0x80) {
        first++;
      }
      String example = Messages.quote(text.substring(Math.max(0, first - 20)));
      note("not UTF-8, so read as Windows-1252, as in " + example + "; --encoding names another");
    }
    return text;
  }

  private static String decodeMixed(ByteBuffer bytes) {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    while (utf8.decode(bytes, text, true).isError()) {
      text.put(new String(new byte[] {bytes.get()}, legacy));
    }
    return text.flip().toString();
  }

  static boolean isUtf8(byte[] bytes, int from, int to) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
