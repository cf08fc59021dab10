package io.fedit.graph.io.internal.text;

import java.nio.charset.StandardCharsets;

/** Parses numbers from bytes, the same in every locale. */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  /** Returns the value of a run of digits, capped at the largest long, or -1 for other text. */
  public static long natural(byte[] bytes, int from, int to) {
    long value = from < to ? 0 : -1;
    for (int i = from; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * value + digit;
    }
    return value;
  }

  /** Returns a number with optional sign, decimal point or comma, and exponent; or else NaN. */
  static double parse(byte[] bytes, int from, int to) {
    boolean typographic =
        to - from > 3
            && bytes[from] == (byte) 0xe2
            && bytes[from + 1] == (byte) 0x88
            && bytes[from + 2] == (byte) 0x92;
    boolean negative = typographic || (from < to && bytes[from] == '-');
    int first = from + (typographic ? 3 : negative || (from < to && bytes[from] == '+') ? 1 : 0);
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    int i = first;
    for (; i < to; i++) {
      byte b = bytes[i];
      if (b >= '0' && b <= '9') {
        mantissa = 10 * mantissa + (b - '0');
        digits++;
      } else if ((b == '.' || b == ',') && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (i < to && !isExponent(bytes, i, to))) {
      return Double.NaN;
    }
    // Both operands are exact, so the quotient is rounded correctly.
    double value =
        i == to && digits <= EXACT_DIGITS
            ? (double) mantissa / POWERS[point < 0 ? 0 : digits - point]
            : Double.parseDouble(
                new String(bytes, first, to - first, StandardCharsets.ISO_8859_1)
                    .replace(',', '.'));
    return negative ? -value : value;
  }

  public static boolean isNumber(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return !Double.isNaN(parse(bytes, 0, bytes.length));
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    if (from + 1 >= to || (bytes[from] != 'e' && bytes[from] != 'E')) {
      return false;
    }
    boolean signed = bytes[from + 1] == '-' || bytes[from + 1] == '+';
    return natural(bytes, from + (signed ? 2 : 1), to) >= 0;
  }
}
