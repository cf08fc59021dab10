package io.fedit.graph.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** One reading of one file: its name and options, and where its errors and notes go. */
final class Source {
  final String name;
  final ReadOptions options;
  private boolean legacyEncoding;

  Source(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  GraphFileException error(long line, String reason) {
    return new GraphFileException(name, line, reason, null);
  }

  void note(String text) {
    Consumer<String> notes = options.notes();
    if (notes != null) {
      notes.accept(Messages.oneLine(name + ": " + text));
    }
  }

  void noteDropped(int loops, int repeats, String repeat) {
    if (loops > 0 || repeats > 0) {
      note(
          (loops > 0 ? "dropped " + Messages.count(loops, "loop") : "")
              + (loops > 0 && repeats > 0 ? " and " : "")
              + (repeats > 0 ? "merged " + Messages.count(repeats, repeat) : ""));
    }
  }

  double weight(String text, long line) {
    byte[] bytes = text.trim().getBytes(StandardCharsets.UTF_8);
    double weight = Decimals.parse(bytes, 0, bytes.length);
    if (!Double.isFinite(weight)) {
      throw error(line, Messages.badWeight(text));
    }
    return weight;
  }

  /** Returns a twin for looking ahead, whose notes go nowhere. */
  Source silent() {
    return new Source(name, ReadOptions.defaults());
  }

  /** Decodes UTF-8 or, if the bytes are not that, Windows-1252. */
  String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0 || isUtf8(bytes, from, to)) {
      return text;
    }
    text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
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

  static boolean isUtf8(byte[] bytes, int from, int to) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
