package io.fedit.editing.internal.certificate;

import io.fedit.graph.io.GraphFileException;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads the words and numbers of a certificate. A line may be longer than the memory. */
final class StepReader {
  private static final int END = -1;
  private static final int MAX_WORD = 1 << 16;

  private final InputStream in;
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayList text = new ByteArrayList();
  private int position;
  private int size;
  private long line = 1;

  StepReader(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  GraphFileException error(String reason) {
    return new GraphFileException(name, line, reason, null);
  }

  void require(boolean condition, String reason) {
    if (!condition) {
      throw error(reason);
    }
  }

  boolean atEndOfFile() {
    return peek() == END;
  }

  /** Returns whether the line has another word or number. */
  boolean hasMore() {
    while (peek() == ' ' || peek() == '\r') {
      position++;
    }
    require(peek() != END, "the certificate is cut off");
    return peek() != '\n';
  }

  boolean hasNumber() {
    return hasMore() && (peek() == '-' || Character.isDigit(peek()));
  }

  void endLine() {
    require(!hasMore(), "the line goes on after its step");
    position++;
    line++;
  }

  String word() {
    require(hasMore(), "the line ends too early");
    return textUpTo(' ');
  }

  /** Reads the rest of the line, after one space. */
  String rest() {
    position += peek() == ' ' ? 1 : 0;
    return textUpTo('\n');
  }

  long number() {
    require(hasNumber(), "a number is missing");
    int sign = peek() == '-' ? -1 : 1;
    position += sign < 0 ? 1 : 0;
    require(Character.isDigit(peek()), "a number is missing");
    long value = 0;
    for (int digit = peek(); digit >= '0' && digit <= '9'; digit = peek()) {
      value = Math.addExact(Math.multiplyExact(value, 10), digit - '0');
      position++;
    }
    require(peek() <= ' ', "a number has other characters than digits");
    return sign * value;
  }

  int number(int least, int most) {
    long value = number();
    if (value < least || value > most) {
      throw error("the number " + value + " is not from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Reads the rest of the line as distinct vertices of a problem that has so many. */
  int[] vertices(int vertexCount) {
    IntArrayList vertices = new IntArrayList();
    while (hasMore()) {
      vertices.add(number(0, vertexCount - 1));
    }
    require(new IntOpenHashSet(vertices).size() == vertices.size(), "a vertex is named twice");
    return vertices.toIntArray();
  }

  private String textUpTo(char stop) {
    text.clear();
    for (int c = peek(); c != stop && c != '\n' && c != '\r' && c != END; c = peek()) {
      require(stop == '\n' || text.size() < MAX_WORD, "a word is too long");
      text.add(buffer[position++]);
    }
    return new String(text.elements(), 0, text.size(), StandardCharsets.UTF_8);
  }

  private int peek() {
    if (position == size) {
      try {
        position = 0;
        size = Math.max(0, in.read(buffer));
      } catch (IOException e) {
        throw error("the certificate is cut off or damaged: " + e.getMessage());
      }
    }
    return position < size ? buffer[position] & 0xff : END;
  }
}
