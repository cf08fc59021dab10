package io.fedit.graph.io;

/** Wording shared by errors and notes. */
final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** Quotes text from a file, shortened if it is long. */
  static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Returns "1 loop" or "2 loops". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Blanks control characters, with which a file could break a message or steer a terminal. */
  static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
