package io.fedit.graph.io.internal.text;

import io.fedit.graph.io.GraphFileException;

/** Splits GML or DOT into words, strings and punctuation, and keeps count of lines and nesting. */
public final class Tokens {
  private static final String PUNCTUATION = "[]{}=;,:";

  /**
   * The current token; a string comes without its quotes, and with its escapes. Empty at the end.
   */
  public String text = "";

  public boolean quoted;
  public long line = 1;
  public int depth;

  private final String input;
  private final boolean dot;
  public final Source source;
  private int position;
  private int counted;

  public Tokens(String input, boolean dot, Source source) {
    this.input = input;
    this.dot = dot;
    this.source = source;
  }

  public boolean next() {
    skipSpace();
    countLines();
    if (position == input.length()) {
      if (depth > 0) {
        throw error("a bracket is never closed; is the file truncated?");
      }
      text = "";
      quoted = false;
      return false;
    }
    int start = position;
    char c = input.charAt(position++);
    quoted = c == '"' || (dot && c == '<');
    if (quoted) {
      text = c != '"' ? markup() : dot ? joinedStrings() : string();
      return true;
    }
    if (isEdgeOperator(start)) {
      position++;
    } else if (PUNCTUATION.indexOf(c) >= 0) {
      nest(c);
    } else {
      while (position < input.length() && continuesWord()) {
        position++;
      }
    }
    text = input.substring(start, position);
    return true;
  }

  /** Returns whether the token is a word or string. */
  public boolean isValue() {
    return quoted || !(PUNCTUATION.contains(text) || (dot && (is("--") || is("->"))));
  }

  public boolean is(String word) {
    return !quoted && text.equalsIgnoreCase(word);
  }

  /** Returns whether this character comes next. */
  public boolean precedes(char c) {
    skipSpace();
    return position < input.length() && input.charAt(position) == c;
  }

  public GraphFileException error(String reason) {
    return source.error(line, reason);
  }

  private void nest(char c) {
    depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    if (depth > Limits.NESTING) {
      throw error("brackets nest deeper than the limit of " + Limits.NESTING);
    }
    if (depth < 0) {
      throw error("this '" + c + "' closes nothing");
    }
  }

  private boolean isEdgeOperator(int at) {
    return dot && (input.startsWith("--", at) || input.startsWith("->", at));
  }

  private boolean startsComment() {
    return dot && (input.startsWith("//", position) || input.startsWith("/*", position));
  }

  private boolean continuesWord() {
    char c = input.charAt(position);
    // GML has no use for commas, so one there is a decimal comma.
    boolean mark = PUNCTUATION.indexOf(c) >= 0 && (dot || c != ',');
    return !isSpace(c) && c != '"' && !mark && !isEdgeOperator(position) && !startsComment();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  private void skipSpace() {
    while (position < input.length()) {
      if (isSpace(input.charAt(position))) {
        position++;
      } else if (input.charAt(position) == '#' || startsComment()) {
        String end = input.startsWith("/*", position) ? "*/" : "\n";
        int found = input.indexOf(end, position + 1);
        position = found < 0 ? input.length() : found + end.length();
      } else {
        return;
      }
    }
  }

  private void countLines() {
    // The line break that ends the file starts no line.
    for (; counted < Math.min(position, input.length() - 1); counted++) {
      line += input.charAt(counted) == '\n' ? 1 : 0;
    }
  }

  /** DOT joins strings with a plus. */
  private String joinedStrings() {
    StringBuilder joined = new StringBuilder(string());
    while (precedes('+')) {
      position++;
      if (!precedes('"')) {
        throw error("expected a string in quotes after '+'");
      }
      position++;
      joined.append(string());
    }
    return joined.toString();
  }

  private String string() {
    for (int start = position; position < input.length(); position++) {
      char c = input.charAt(position);
      if (c == '"') {
        return input.substring(start, position++);
      }
      position += c == '\\' && (dot || !endsLine(position + 2)) ? 1 : 0;
    }
    throw error("a quote is never closed; is the file truncated?");
  }

  /** GML has no escapes, but some programs write them. At the end of a line, \" is not one. */
  private boolean endsLine(int at) {
    return at >= input.length() || input.charAt(at) == '\n';
  }

  private String markup() {
    for (int start = position, open = 1; position < input.length(); position++) {
      char c = input.charAt(position);
      open += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (open == 0) {
        return input.substring(start, position++);
      }
    }
    throw error("a '<' is never closed; is the file truncated?");
  }
}
