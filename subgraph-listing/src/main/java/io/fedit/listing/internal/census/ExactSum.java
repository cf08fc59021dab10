package io.fedit.listing.internal.census;

import java.math.BigInteger;

/** Adds numbers that are not negative, at the speed of longs but without their limit. */
public final class ExactSum {
  private long low;
  private long carries;

  /** Returns the number of ways to choose k of n. */
  public static BigInteger binomial(int n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf((long) n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return ways;
  }

  public static long pairs(long n) {
    return n * (n - 1) / 2;
  }

  public void add(long number) {
    low += number;
    carries += low >>> 63;
    low &= Long.MAX_VALUE;
  }

  public BigInteger dividedBy(int divisor) {
    return BigInteger.valueOf(carries)
        .shiftLeft(63)
        .add(BigInteger.valueOf(low))
        .divide(BigInteger.valueOf(divisor));
  }
}
