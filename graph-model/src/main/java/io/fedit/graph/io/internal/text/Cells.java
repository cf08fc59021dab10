package io.fedit.graph.io.internal.text;

/** Keeps text in a table from being taken for a formula, a comment or several fields. */
public final class Cells {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private Cells() {}

  /** Returns the text as a field, in quotes if it needs them. */
  public static String quote(String text, char separator) {
    return needsQuotes(text, separator) ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Removes the apostrophe that is written before a formula. */
  public static String unguard(String text) {
    return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
  }

  /** Looks past apostrophes, so that text which starts with a guard of its own gets another. */
  public static boolean looksLikeFormula(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0
        && !(text.charAt(i) == '-' && Decimals.isNumber(text.substring(i)));
  }

  private static boolean needsQuotes(String text, char separator) {
    if (text.isEmpty()) {
      return separator == ' ';
    }
    if (" #%`\uFEFF".indexOf(text.charAt(0)) >= 0 || text.startsWith("//") || text.endsWith(" ")) {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // A reader that guesses the separator might split at any of these.
      if (c < ' '
          || c == separator
          || c == '"'
          || (separator != '\t' && ",;|\u00a0".indexOf(c) >= 0)) {
        return true;
      }
    }
    return false;
  }
}
