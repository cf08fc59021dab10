package io.fedit.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Numbers in sentences, the same in every locale. */
public final class Words {
  private Words() {}

  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }

  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).setScale(2, RoundingMode.HALF_UP) + " s";
  }

  /** Shortens the endless decimals of a cost scale such as 3. */
  public static String cost(BigDecimal cost) {
    BigDecimal shown = cost.scale() > 12 ? cost.setScale(6, RoundingMode.HALF_UP) : cost;
    return shown.stripTrailingZeros().toPlainString();
  }

  /** Gives a measure from about 0 to 1 with three decimals. */
  public static BigDecimal share(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3);
  }

  /** Rounds up, so that only nothing is 0%. */
  public static String percent(BigDecimal part, BigDecimal whole) {
    BigDecimal share = part.movePointRight(2).divide(whole, 1, RoundingMode.CEILING);
    return share.stripTrailingZeros().toPlainString() + "%";
  }
}
