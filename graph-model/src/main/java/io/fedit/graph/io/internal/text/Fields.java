package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fields of the current line, as ranges of its buffer. Blanks around a field and empty fields
 * at the end are dropped. Quotes are those of CSV, and may span lines.
 */
public final class Fields {
  /** The separator that stands for any run of spaces and tabs. */
  public static final byte BLANKS = ' ';

  public final Lines lines;
  public final byte separator;

  // Relative to the start of the line, which moves when a quoted field extends the line.
  private int[] bounds = new int[16];
  private int count;
  private boolean padded;
  private boolean quoted;

  public Fields(Lines lines, byte separator) {
    this.lines = lines;
    this.separator = separator;
  }

  /** Moves to the next line that has fields and is no comment, and splits it. */
  public boolean nextRow() {
    while (lines.nextContent()) {
      if (split() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Splits the current line, once only as quotes are undone in place; returns the count. */
  public int split() {
    count = 0;
    quoted = false;
    int filled = 0;
    for (int at = 0; lines.start + at < lines.end; at++) {
      at = skipBlanks(at);
      boolean quote = lines.start + at < lines.end && lines.bytes[lines.start + at] == '"';
      int closing = quote ? closingQuote(at) : -1;
      at = closing < 0 ? addPlain(at) : addQuoted(at, closing);
      filled = isEmpty(count - 1) ? filled : count;
    }
    padded =
        separator != BLANKS
            && (filled < count || lines.bytes[Math.max(0, lines.end - 1)] == separator);
    count = filled;
    return count;
  }

  private int skipBlanks(int at) {
    int i = lines.start + at;
    while (i < lines.end
        && Lines.isBlank(lines.bytes[i])
        && (separator == BLANKS || lines.bytes[i] != separator)) {
      i++;
    }
    return i - lines.start;
  }

  private boolean separates(byte b) {
    return separator == BLANKS ? Lines.isBlank(b) : b == separator;
  }

  private int addPlain(int at) {
    byte[] bytes = lines.bytes;
    int from = lines.start + at;
    int stop = from;
    while (stop < lines.end && !separates(bytes[stop])) {
      stop++;
    }
    int to = stop;
    while (to > from && Lines.isBlank(bytes[to - 1])) {
      to--;
    }
    add(at, to - lines.start);
    return stop - lines.start;
  }

  /** Returns the quote that ends the field, or -1 if quotes are just part of it: "Big" Joe. */
  private int closingQuote(int opening) {
    long line = lines.number;
    for (int at = opening + 1; ; at++) {
      if (lines.start + at >= lines.end && (at - opening > Limits.LABEL_BYTES || !lines.extend())) {
        throw unclosed(line);
      }
      int i = lines.start + at;
      if (lines.bytes[i] != '"') {
        continue;
      }
      if (lines.bytes[i + 1] == '"') {
        at++;
        continue;
      }
      int after = separator == BLANKS ? i + 1 : lines.start + skipBlanks(at + 1);
      if (after == lines.end || separates(lines.bytes[after])) {
        return at;
      }
      if (lines.number > line) {
        throw unclosed(line);
      }
      // R writes a quote inside quotes with a backslash.
      if (lines.bytes[i - 1] != '\\') {
        return -1;
      }
    }
  }

  private GraphFileException unclosed(long line) {
    return lines.source.error(
        line, "a quote is never closed; if it is part of a label, write \"a \"\"b\"\" c\"");
  }

  private int addQuoted(int opening, int closing) {
    byte[] bytes = lines.bytes;
    int to = lines.start + opening;
    for (int i = to + 1; i < lines.start + closing; i++) {
      boolean escape = bytes[i + 1] == '"' && i + 1 < lines.start + closing;
      if (escape && (bytes[i] == '"' || (bytes[i] == '\\' && bytes[i + 2] != '"'))) {
        i++;
      }
      bytes[to++] = bytes[i];
    }
    quoted = true;
    add(opening, to - lines.start);
    return separator == BLANKS ? closing + 1 : skipBlanks(closing + 1);
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  public int count() {
    return count;
  }

  /** Returns whether the line ends in empty fields. */
  public boolean isPadded() {
    return padded;
  }

  /** Returns whether any field was in quotes. */
  public boolean wasQuoted() {
    return quoted;
  }

  /** Drops a comment that starts with a field of its own, at or after this index. */
  public void dropComment(int first) {
    for (int i = first; i < count; i++) {
      if (startsWith(i, '#') || startsWith(i, '%')) {
        count = i;
      }
    }
  }

  public int from(int field) {
    return lines.start + bounds[2 * field];
  }

  public int to(int field) {
    return lines.start + bounds[2 * field + 1];
  }

  public boolean isEmpty(int field) {
    return field >= count || bounds[2 * field] == bounds[2 * field + 1];
  }

  public boolean startsWith(int field, char first) {
    return !isEmpty(field) && lines.bytes[from(field)] == first;
  }

  /** Returns whether the field is this one letter. */
  public boolean is(int field, char letter) {
    return startsWith(field, letter) && to(field) - from(field) == 1;
  }

  public String text(int field) {
    return field < count ? lines.source.decode(lines.bytes, from(field), to(field)) : "";
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(text(i));
    }
    return texts;
  }

  /** Returns the value of a field of digits, or -1. */
  public long natural(int field) {
    return field < count ? Decimals.natural(lines.bytes, from(field), to(field)) : -1;
  }

  /** Returns the value of a field, or NaN if it is no number. */
  public double number(int field) {
    return field < count ? Decimals.parse(lines.bytes, from(field), to(field)) : Double.NaN;
  }

  public boolean isNumber(int field) {
    return !Double.isNaN(number(field));
  }

  /** Returns a count from a header, and refuses one above the limit before memory is taken. */
  public int size(int field, String things, int limit) {
    long value = natural(field);
    if (value < 0) {
      throw expected("the number of " + things, field);
    }
    if (value > limit) {
      throw lines.error(
          Messages.quote(text(field)) + " " + things + " are more than the limit of " + limit);
    }
    return (int) value;
  }

  /** Returns the vertex, from 0, that a field gives as a number from 1. */
  public int vertex(int field, int vertexCount) {
    long value = natural(field);
    if (value < 1 || value > vertexCount) {
      throw expected("a vertex from 1 to " + vertexCount, field);
    }
    return (int) value - 1;
  }

  public double weight(int field) {
    double value = number(field);
    if (!Double.isFinite(value)) {
      throw expected("a finite number as the weight", field);
    }
    return value;
  }

  public GraphFileException expected(String what, int field) {
    String found = isEmpty(field) ? "nothing" : Messages.quote(text(field));
    boolean cut = field >= count && lines.isUnterminated();
    return lines.error(
        "expected " + what + ", but found " + found + (cut ? "; is the file truncated?" : ""));
  }

  /** Returns the value in a cell of a matrix, or NaN if it says that it has none. */
  public double cell(int field) {
    double value = number(field);
    return Double.isFinite(value) || Decimals.isEmptyCell(text(field)) ? value : weight(field);
  }
}
