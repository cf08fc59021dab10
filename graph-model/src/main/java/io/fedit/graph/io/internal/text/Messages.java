package io.fedit.graph.io.internal.text;

import java.util.List;
import java.util.StringJoiner;

/** Wording shared by errors and notes. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Messages() {}

  /** Quotes text from a file, shortened if it is long. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Quotes the first few of some texts. */
  public static String list(List<String> texts) {
    StringJoiner list = new StringJoiner(", ", "", texts.size() > LONGEST_LIST ? ", ..." : "");
    texts.stream().limit(LONGEST_LIST).forEach(text -> list.add(quote(text)));
    return list.toString();
  }

  public static String badWeight(String text) {
    return "expected a finite number as the weight, but found " + quote(text);
  }

  /** Returns "1 loop" or "2 loops". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Blanks control characters, with which a file could break a message or steer a terminal. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
