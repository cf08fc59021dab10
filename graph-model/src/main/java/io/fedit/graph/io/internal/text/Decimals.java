package io.fedit.graph.io.internal.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** Parses numbers from bytes, the same in every locale. */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Single precision has seven digits, so numbers this close, for their size, are the same. */
  private static final double FLOAT_NOISE = 1e-6;

  /** What is left when doubles near 1 should cancel. */
  private static final double DOUBLE_NOISE = 1e-15;

  /** With fewer digits, the last one is no longer a matter of rounding. */
  private static final int ROUNDED_DIGITS = 4;

  private static final Set<String> PLACEHOLDERS =
      Set.of("-", ".", "?", "na", "n/a", "#n/a", "<na>", "null", "none");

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
    long exponent = (i < to ? exponent(bytes, i + 1, to) : 0) - (point < 0 ? 0 : digits - point);
    double value;
    if (digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length) {
      String text = new String(bytes, first, to - first, StandardCharsets.ISO_8859_1);
      value = Double.parseDouble(text.replace(',', '.'));
    } else {
      // Both operands are exact, so the result is rounded correctly.
      double power = POWERS[(int) Math.abs(exponent)];
      value = exponent < 0 ? (double) mantissa / power : (double) mantissa * power;
    }
    return negative ? -value : value;
  }

  /** Returns the number that the text is, or NaN. */
  public static double value(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(value(text));
  }

  /** Returns whether a cell says that it has no value, as {@code NA} or a dash does. */
  public static boolean isPlaceholder(String text) {
    return text.isEmpty() || PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell of a matrix has no value. NumPy has only NaN to say so. */
  public static boolean isEmptyCell(String text) {
    return isPlaceholder(text) || text.equalsIgnoreCase("nan");
  }

  /** Returns whether two numbers are equal, or differ only as the rounding of one value can. */
  public static boolean agree(double one, double other) {
    double gap = Math.abs(one - other);
    if (!Double.isFinite(gap)) {
      return false;
    }
    if (gap <= DOUBLE_NOISE || gap <= FLOAT_NOISE * Math.abs(one) / 2) {
      return true;
    }
    BigDecimal a = BigDecimal.valueOf(one).stripTrailingZeros();
    BigDecimal b = BigDecimal.valueOf(other).stripTrailingZeros();
    BigDecimal finer = a.scale() >= b.scale() ? a : b;
    return finer.scale() > 0
        && Math.max(finer.precision(), finer.scale()) >= ROUNDED_DIGITS
        && finer.precision() > 2
        && a.subtract(b).abs().compareTo(finer.ulp()) <= 0;
  }

  /** Returns the number inside {@code np.float64(1.5)}, as NumPy 2 prints one; else the text. */
  public static String unwrap(String text) {
    boolean wrapped = (text.startsWith("np.") || text.startsWith("numpy.")) && text.endsWith(")");
    return wrapped ? text.substring(text.indexOf('(') + 1, text.length() - 1) : text;
  }

  private static long exponent(byte[] bytes, int from, int to) {
    boolean signed = bytes[from] == '-' || bytes[from] == '+';
    long size = Math.min(natural(bytes, signed ? from + 1 : from, to), Integer.MAX_VALUE);
    return bytes[from] == '-' ? -size : size;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    if (from + 1 >= to || (bytes[from] != 'e' && bytes[from] != 'E')) {
      return false;
    }
    boolean signed = bytes[from + 1] == '-' || bytes[from + 1] == '+';
    return natural(bytes, from + (signed ? 2 : 1), to) >= 0;
  }
}
